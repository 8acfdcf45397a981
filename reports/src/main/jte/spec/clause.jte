@import java.util.Map
@import java.util.Set
@import org.sedspec.features.Clause
@import org.sedspec.features.Level
@import org.sedspec.features.Profile
@import org.sedspec.features.Scenario
@import org.sedspec.features.Source
@import org.sedspec.reports.compare.Row
@import org.sedspec.reports.spec.Profiles
@import org.sedspec.reports.spec.Site
@param Site site
@param Clause clause
!{Map<Profile, Row> seds = site.published().on(clause.id());}
<article id="${clause.id()}" data-for="${Profiles.shownFor(clause.levels().keySet(), true)}">
<h3>${clause.title()}</h3>
<p class="tags">
@for(Map.Entry<Level, Set<Profile>> level : Profiles.byLevel(clause).entrySet())
<span class="level ${level.getKey().id()}" data-for="${Profiles.shownFor(level.getValue(), true)}">${level.getKey().id()}<span data-for="all"> in ${Profiles.names(level.getValue())}</span></span>
@endfor
<a href="#${clause.id()}"><code>${clause.id()}</code></a>
</p>
@template.spec.prose(clause.prose())
@if(clause.untestable().isPresent())
<p class="remark">No test outside the process can show this: ${clause.untestable().get()}</p>
@endif
@for(Scenario scenario : clause.scenarios())
@template.spec.example(site, clause, scenario, seds)
@endfor
<dl class="notes">
@if(!clause.sources().isEmpty())
<div><dt>Source</dt><dd>
@for(Map.Entry<String, Source> source : Profiles.sources(clause).entrySet())
<a href="${site.link(source.getValue())}" data-for="all">${source.getKey()}</a>
@endfor
@for(Source source : clause.sources())
<a href="${site.link(source)}" data-for="${Profiles.shownFor(Profiles.relyingOn(source, clause), false)}">${Profiles.label(source)}</a>
@endfor
</dd></div>
@endif
@if(site.share(clause).isPresent())
<div><dt>In use</dt><dd><span>@template.parts.title(site.share(clause).get().words())</span></dd></div>
@endif
!{boolean first = true;}
@for(Map.Entry<Profile, Row> under : seds.entrySet())
!{Row row = under.getValue();}
@if(row.clause().level() != Level.OPEN && clause.untestable().isEmpty())
<div data-for="${Profiles.shownFor(Set.of(under.getKey()), first)}"><dt><a href="${Site.comparisonFile(under.getKey())}#${clause.id()}" title="Under ${under.getKey().textName()}">Real seds</a></dt><dd>
@for(String sed : row.findings().keySet())
<span class="sed">@template.parts.verdict(row.verdict(sed).get()) ${sed}</span>
@endfor
</dd></div>
!{first = false;}
@endif
@endfor
</dl>
</article>
