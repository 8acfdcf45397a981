@import java.util.List
@import java.util.Map
@import org.sedspec.reports.compare.Comparison
@import org.sedspec.reports.compare.OpenPoint
@import org.sedspec.reports.compare.Row
@param Comparison comparison
<section data-group>
<h2 id="_open">How each sed settles the open points</h2>
<p class="remark">None of these is right or wrong. In each row, seds with the same letter behave alike.</p>
<table class="matrix points" style="--seds:${comparison.names().size()}">
@template.compare.columns("Open a row to see its script", comparison.names())
@for(Map.Entry<String, List<Row>> area : comparison.open().entrySet())
@for(Row row : area.getValue())
<tbody data-group>
<tr class="area"><th scope="rowgroup" colspan="${comparison.names().size() + 1}">${row.clause().title()}
<span class="meta"><code>${row.clause().id()}</code> ${area.getKey()}</span></th></tr>
@for(OpenPoint point : row.points())
<tr id="${point.scenario().id()}" data-item data-level="open" data-view="${point.differs() ? "differences" : "none"}">
<th scope="row">
<details><summary>${point.scenario().title()}</summary></details>
<span class="answers">
@for(OpenPoint.Answer answer : point.answers())
<span><b class="letter ${answer.letter()}">${answer.letter()}</b> ${answer.behaviour()}</span>
@endfor
</span>
</th>
@for(String sed : comparison.names())
!{OpenPoint.Answer answer = point.answerOf(sed).orElse(null);}
@if(answer != null)
<td><b class="letter ${answer.letter()}">${answer.letter()}</b></td>
@else
<td title="not observed"></td>
@endif
@endfor
</tr>
<tr class="more"><td colspan="${comparison.names().size() + 1}">
@if(point.scenario().evidence() != null)
@template.parts.given(point.scenario().evidence())
@endif
</td></tr>
@endfor
</tbody>
@endfor
@endfor
</table>
</section>
