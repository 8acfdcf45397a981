@import java.util.List
@import org.sedspec.features.Level
@import org.sedspec.reports.results.ClauseResult
@import org.sedspec.reports.results.Verdict
@import org.sedspec.reports.summary.Area
@import org.sedspec.reports.summary.Tally
@import org.sedspec.reports.text.English
@param List<Area> areas
<div class="heading">
<h2>By area</h2>
<p class="legend">One mark a clause:
@for(Verdict verdict : Verdict.values())
<span><span class="square ${English.of(verdict)}"></span> ${English.of(verdict)}</span>
@endfor
</p>
</div>
<table class="chart">
<thead><tr><th scope="col">Area</th><th scope="col">Required</th><th scope="col">Customary</th><th scope="col">Open</th></tr></thead>
<tbody>
@for(Area area : areas)
<tr>
<th scope="row"><a href="#_${areas.indexOf(area)}">${area.name()}</a></th>
@for(Level level : Level.values())
!{Tally tally = area.tally(level);}
<td data-label="${tally.isEmpty() ? null : level.id()}">
@if(!tally.isEmpty())
<div class="cell">
<span class="count ${tally.failed() > 0 ? "short" : "full"}" title="${tally.describe()}">${level == Level.OPEN ? String.valueOf(tally.observed()) : tally.passed() + "/" + tally.judged()}</span>
<span class="squares" aria-hidden="true">@for(ClauseResult clause : area.clauses(level))<a class="square ${English.of(clause.verdict())}" href="#${clause.id()}" title="${clause.id()}" tabindex="-1"></a>@endfor</span>
</div>
@endif
</td>
@endfor
</tr>
@endfor
</tbody>
</table>
