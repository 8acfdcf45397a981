@import org.sedspec.reports.results.ClauseResult
@import org.sedspec.reports.summary.JudgedClause
@import org.sedspec.reports.summary.RankedCause
@import org.sedspec.reports.summary.Summary
@import org.sedspec.reports.text.English
@param Summary summary
@param RankedCause cause
@param int widest
!{ClauseResult clause = cause.example().clause();}
<details class="clause cause" id="_cause-${cause.number()}">
  <summary>
    <span class="rank">${cause.number()}</span>
    <span class="what"><span class="title">
      @if(summary.run().baseline() != null && cause.fresh() > 0)
        <b class="fresh">new</b>
      @endif
      @template.parts.title(cause.title())
    </span>
    @if(cause.reach().isPresent())
      <span class="meta">${cause.reach().get().words()}</span>
    @endif
    </span>
    <span class="reach" aria-hidden="true"><span style="width:${100L * cause.weight() / widest}%"></span></span>
    <span class="extent" title="${cause.extent()}">${English.count(cause.findings().size(), "clause")}</span>
  </summary>
  <div class="body">
    <p class="read">Read <a href="#${clause.id()}">${clause.title()}</a> <span class="meta"><code>${clause.id()}</code> ${clause.citation()}</span></p>
    @if(cause.scenario().evidence() != null)
      <div class="evidence">
        @template.parts.given(cause.scenario().evidence())
        @template.parts.result(cause.scenario().evidence())
      </div>
    @endif
    <p class="remark">${cause.extent()}.@if(summary.run().causes().size() > 1) To run just these again, add <code>--cause ${cause.number()}</code>.@endif</p>
    <ul class="departures" tabindex="0" aria-label="The clauses of cause ${cause.number()}">
      @for(JudgedClause finding : cause.findings())
        <li><a href="#${finding.scenarios().get(0).id()}"><span>${finding.clause().title()}</span> <code>${finding.clause().id()}</code></a></li>
      @endfor
    </ul>
  </div>
</details>
