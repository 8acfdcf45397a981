@import org.sedspec.features.Level
@import org.sedspec.features.shell.ShellWords
@import org.sedspec.reports.results.Run
@import org.sedspec.reports.summary.Summary
@import org.sedspec.reports.summary.Tally
@import org.sedspec.reports.text.SafeText
@param Summary summary
!{Run run = summary.run();}
<section class="hero">
<div>
<h1><span class="gate ${run.passed() ? "pass" : "fail"}">${summary.word()}</span> <span class="name">${SafeText.line(run.subject().name())}</span></h1>
<p class="lead">${summary.reason()}</p>
</div>
<dl class="facts">
<dt>Profile</dt><dd>${run.profile()}@if(run.shard() != null), shard ${run.shard().label()}@endif, ${run.scenarios().size()} scenarios</dd>
<dt>Command</dt><dd>@if(run.subject().command().isEmpty())none: run in process@else<code>${SafeText.line(ShellWords.join(run.subject().command()))}</code>@endif</dd>
<dt>Version</dt><dd>${run.subject().version().isEmpty() ? "not known" : run.subject().version()}</dd>
<dt>Suite</dt><dd>sedspec ${run.suiteVersion()}</dd>
<dt>Platform</dt><dd>${run.platform().isEmpty() ? "not known" : run.platform()}</dd>
</dl>
</section>
<section class="levels" aria-label="Clauses by level">
@for(Level level : Level.values())
!{Tally tally = summary.tally(level);}
<div class="card">
<h2>${level.id()} <small>${run.gates(level) ? "judged" : level == Level.OPEN ? "never judged" : "shown apart"}</small></h2>
@if(level == Level.OPEN)
<p class="score"><b>${tally.observed()}</b> observed</p>
@else
<p class="score"><b>${tally.passed()}</b> of ${tally.judged()} pass</p>
@endif
@template.parts.bar(tally)
<p class="counts">${tally.describe()}</p>
</div>
@endfor
</section>
