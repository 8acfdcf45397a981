@import org.sedspec.reports.results.Mismatch
@import org.sedspec.reports.text.Diff
@import org.sedspec.reports.text.Line
@param Mismatch mismatch
<table class="diff">
<thead><tr><th scope="col">${mismatch.what()}: expected</th><th scope="col">actual</th></tr></thead>
<tbody>
@if(mismatch instanceof Mismatch.OfBytes bytes)
!{boolean first = true;}
@for(Diff.Row row : Diff.of(bytes, 60))
<tr class="${row.differs() ? "differs" : null}">
@if(row.expected() != null)
<td class="expected">@template.parts.line(row.expected())</td>
@else
<td class="nothing">${first && bytes.expected().text().isEmpty() ? "nothing" : ""}</td>
@endif
@if(row.actual() != null)
<td class="actual">@template.parts.line(row.actual())</td>
@else
<td class="nothing">${first && bytes.actual().text().isEmpty() ? "nothing" : ""}</td>
@endif
</tr>
!{first = false;}
@endfor
@elseif(mismatch instanceof Mismatch.InWords words)
<tr class="differs words">
<td class="expected">@template.parts.line(Line.of(words.expected()))</td>
<td class="actual">@template.parts.line(Line.of(words.actual()))</td>
</tr>
@endif
</tbody>
</table>
