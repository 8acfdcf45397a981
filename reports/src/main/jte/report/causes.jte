@import java.util.List
@import org.sedspec.reports.summary.RankedCause
@import org.sedspec.reports.summary.Summary
@import org.sedspec.reports.text.English
@param Summary summary
!{List<RankedCause> causes = summary.causes(); int shown = causes.size() > 11 ? 10 : causes.size();}
@if(!causes.isEmpty())
  !{int widest = Math.max(1, causes.stream().mapToInt(RankedCause::weight).max().orElse(1));}
  <div class="heading">
    <h2 id="_causes">${summary.causesHeading()}</h2>
    <p class="legend">Inferred from which scenarios fail, and listed in the order to fix them</p>
  </div>
  <div class="clauses causes">
    @for(RankedCause cause : causes.subList(0, shown))
      @template.report.cause(summary, cause, widest)
    @endfor
    @if(shown < causes.size())
      <details class="rest">
        <summary>${English.count(causes.size() - shown, "more cause")}</summary>
        @for(RankedCause cause : causes.subList(shown, causes.size()))
          @template.report.cause(summary, cause, widest)
        @endfor
      </details>
    @endif
  </div>
@endif
