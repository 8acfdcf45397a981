@import java.util.List
@import java.util.Map
@import java.util.Set
@import org.sedspec.features.Clause
@import org.sedspec.features.Profile
@import org.sedspec.features.Scenario
@import org.sedspec.features.shell.ShellLine
@import org.sedspec.reports.compare.OpenPoint
@import org.sedspec.reports.compare.Row
@import org.sedspec.reports.results.Evidence
@import org.sedspec.reports.spec.Profiles
@import org.sedspec.reports.spec.ShellTranscript
@import org.sedspec.reports.spec.Site
@import org.sedspec.reports.text.Line
@import org.sedspec.reports.text.English
@import org.sedspec.reports.play.PlaygroundLink
@param Site site
@param Clause clause
@param Scenario scenario
@param Map<Profile, Row> seds
<figure class="example" id="${scenario.id()}" data-for="${Profiles.shownFor(scenario.profiles(), true)}">
<figcaption><a href="#${scenario.id()}">${scenario.title()}</a>
@if(!scenario.profiles().equals(clause.levels().keySet()))
<span data-for="all">${Profiles.names(scenario.profiles())} only</span>
@endif
!{String paste = ShellLine.of(scenario.trial(), scenario.outcomes(), ShellLine.Commands.PLAIN);}
@if(paste.length() <= Evidence.LONGEST_QUOTED)
<button type="button" class="copy needs-script" data-text="${paste}">Copy</button>
@endif
!{String tryIt = site.engine().flatMap(engine -> PlaygroundLink.link(scenario)).orElse("");}
@if(!tryIt.isEmpty())
<a class="try needs-script" href="${tryIt}">Try it</a>
@endif
</figcaption>
<div class="listing">
@for(ShellTranscript.Entry entry : ShellTranscript.of(scenario))
@template.parts.line(entry.line(), "line " + English.of(entry.kind()))
@endfor
</div>
!{boolean first = true;}
@for(Map.Entry<Profile, Row> under : seds.entrySet())
@for(OpenPoint point : under.getValue().points())
@if(point.scenario().id().equals(scenario.id()))
<ul class="answers" aria-label="What real seds do" data-for="${Profiles.shownFor(Set.of(under.getKey()), first)}">
@for(OpenPoint.Answer answer : point.answers())
<li><b>${answer.behaviour()}</b>: ${String.join(", ", answer.seds())}</li>
@endfor
</ul>
!{first = false;}
@endif
@endfor
@endfor
!{List<Line> trace = site.trace(scenario);}
@if(!trace.isEmpty())
<details class="trace"><summary>Trace</summary><pre class="listing" tabindex="0">${String.join("\n", trace.stream().map(Line::text).toList())}</pre></details>
@endif
</figure>
