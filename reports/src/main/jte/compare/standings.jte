@import java.util.List
@import org.sedspec.features.Level
@import org.sedspec.features.shell.ShellWords
@import org.sedspec.reports.compare.Comparison
@import org.sedspec.reports.results.Run
@import org.sedspec.reports.summary.Summary
@import org.sedspec.reports.summary.Tally
@param Comparison comparison
<table class="standings">
<thead><tr><th scope="col">sed</th><th scope="col">Required clauses</th><th scope="col">Customary clauses</th></tr></thead>
<tbody>
@for(int column = 0; column < comparison.names().size(); column++)
!{Summary summary = comparison.summaries().get(column); Run run = summary.run();}
<tr>
<th scope="row">${comparison.names().get(column)}
<code>${ShellWords.join(run.subject().command())}</code>
<span class="meta">${run.subject().version()}</span>
@if(!summary.breakdowns().isEmpty())
            <span class="meta ending">${summary.breakdownsHeading()}</span>
          @endif
          @if(run.stoppedEarly() != null)
<span class="ending">Stopped early: ${run.stoppedEarly()}</span>
@endif
</th>
@for(Level level : List.of(Level.REQUIRED, Level.CUSTOMARY))
!{Tally tally = summary.tally(level);}
<td title="${tally.describe()}">
<span class="score"><span><b>${tally.passed()}</b> of ${tally.judged()}</span>
@if(tally.skipped() > 0)
<span>${tally.skipped()} skipped</span>
@endif
@if(tally.failed() > 0)
<span class="short">${tally.failed()} fail</span>
@endif
</span>
@template.parts.bar(tally)
</td>
@endfor
</tr>
@endfor
</tbody>
</table>
<p class="meta">Platform: ${String.join("; ", comparison.summaries().stream().map(each -> each.run().platform().isEmpty() ? "not known" : each.run().platform()).distinct().toList())}</p>
