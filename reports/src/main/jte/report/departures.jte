@import java.util.List
@import org.sedspec.reports.summary.JudgedClause
@import org.sedspec.reports.summary.BaselineChange
@import org.sedspec.reports.summary.Summary
@import org.sedspec.reports.text.English
@param Summary summary
<%-- What keeps the gate shut, as links into the list of clauses. --%>
@for(BaselineChange notice : summary.notices())
<h2>${notice.heading()}</h2>
<p>${notice.advice()}</p>
<ul class="departures" tabindex="0" aria-label="${notice.heading()}">
@for(String id : notice.ids())
@if(notice.kind() == BaselineChange.Kind.UNKNOWN_ID)
<li><code>${id}</code></li>
@else
<li><a href="#${id}"><code>${id}</code></a></li>
@endif
@endfor
</ul>
@endfor
!{List<JudgedClause> failed = summary.findings(summary::failsTheRun);}
@if(!failed.isEmpty() && summary.run().baseline() == null && summary.run().causes().isEmpty())
<h2>${English.count(failed.size(), "clause")} to mend</h2>
<ul class="departures">
@for(JudgedClause finding : failed)
<li><a href="#${finding.clause().id()}"><span>${finding.clause().title()}</span> <code>${finding.clause().id()}</code></a></li>
@endfor
</ul>
@endif
