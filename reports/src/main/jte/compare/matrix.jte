@import java.util.List
@import java.util.Map
@import org.sedspec.features.Level
@import org.sedspec.reports.compare.Comparison
@import org.sedspec.reports.compare.Row
@import org.sedspec.reports.results.Verdict
@import org.sedspec.reports.text.English
@param Comparison comparison
<section data-group>
<div class="heading">
<h2 id="_clauses">Clause by clause</h2>
<p class="legend">
@for(Verdict verdict : List.of(Verdict.PASS, Verdict.FAIL, Verdict.SKIP, Verdict.UNTESTABLE))
<span>@template.parts.verdict(verdict) ${English.of(verdict)}</span>
@endfor
</p>
</div>
<table class="matrix" style="--seds:${comparison.names().size()}">
@template.compare.columns("Open a failed clause to see how", comparison.names())
@for(Map.Entry<String, List<Row>> area : comparison.judged().entrySet())
<tbody data-group>
<tr class="area"><th scope="rowgroup" colspan="${comparison.names().size() + 1}">${area.getKey()}</th></tr>
@for(Row row : area.getValue())
!{List<Row.Failure> failures = row.failures(); List<String> levels = row.levels().stream().map(Level::id).toList();}
<tr id="${row.clause().id()}" data-item data-level="${String.join(" ", levels)}" data-view="${row.differs() ? "differences" : ""} ${failures.isEmpty() ? "" : "failures"}">
<th scope="row">
@if(failures.isEmpty())
<span class="title">${row.clause().title()}</span>
@else
<details><summary>${row.clause().title()}</summary></details>
@endif
<span class="meta"><a href="#${row.clause().id()}"><code>${row.clause().id()}</code></a>
@for(String level : levels)
<span class="level ${level}">${level}</span>
@endfor
</span>
</th>
@for(String sed : comparison.names())
@if(row.verdict(sed).isPresent())
<td>@template.parts.verdict(row.verdict(sed).get())</td>
@else
<td title="not run"></td>
@endif
@endfor
</tr>
@if(!failures.isEmpty())
<tr class="more"><td colspan="${comparison.names().size() + 1}">
<p class="meta">${row.clause().citation()}</p>
@for(Row.Failure failure : failures)
<p><b>${failure.seds().get(0)}</b>: ${failure.scenario().title()}
@if(failure.seds().size() > 1)
<span class="remark">(and likewise ${String.join(", ", failure.seds().subList(1, failure.seds().size()))})</span>
@endif
</p>
@if(failure.scenario().evidence() != null)
<div class="evidence">
@template.parts.given(failure.scenario().evidence())
@template.parts.result(evidence = failure.scenario().evidence(), brief = true)
</div>
@endif
@endfor
</td></tr>
@endif
@endfor
</tbody>
@endfor
</table>
</section>
