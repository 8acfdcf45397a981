@import java.util.List
@import org.sedspec.reports.summary.Area
@import org.sedspec.reports.summary.JudgedClause
@import org.sedspec.reports.summary.Summary
@param Summary summary
!{List<Area> areas = summary.areas();}
@template.parts.standalone(title = summary.word() + ": " + summary.title(), kind = "Conformance report", styleSheet = "page/report.css", body = @`
@template.report.verdict(summary)
@template.report.causes(summary)
  @template.report.breakdowns(summary)
  @template.report.departures(summary)
  @template.report.extensions(summary.extensions())
  @template.report.chart(areas)
<h2>Every clause</h2>
<form class="filters sticky needs-script" role="search">
<input type="search" name="q" placeholder="Search clauses ( / )" aria-label="Search clauses" autocomplete="off">
@template.parts.choice("verdict", "Verdict", "any verdict", List.of("fail", "pass", "observed", "skip", "untestable"))
@template.parts.choice("level", "Level", "any level", List.of("required", "customary", "open"))
</form>
<p class="no-match" role="status" hidden>No clause matches.</p>
@for(Area area : areas)
<section data-group>
<h3 id="_${areas.indexOf(area)}">${area.name()}</h3>
<div class="clauses">
@for(JudgedClause finding : area.findings())
@template.report.clause(summary, finding)
@endfor
</div>
</section>
@endfor
`)
