@import java.util.List
@import org.sedspec.reports.compare.Comparison
@import org.sedspec.reports.text.English
@param Comparison comparison
@param boolean inSite
!{String title = English.count(comparison.names().size(), comparison.profiles().size() == 1 ? "sed" : "run") + " under " + English.list(comparison.profiles());}
@template.parts.standalone(title = title, kind = "Comparison", styleSheet = "page/comparison.css", body = @`
<h1>${title}</h1>
<p class="remark">Judged by sedspec ${String.join(" and ", comparison.suiteVersions())}. Go to <a href="#_clauses">the clauses</a> or <a href="#_open">the open points</a>@if(inSite), or back to <a href="index.html">the specification</a>@endif.</p>
@template.compare.standings(comparison)
  @template.compare.extensions(comparison)
<form class="filters needs-script" role="search">
<input type="search" name="q" placeholder="Search clauses ( / )" aria-label="Search clauses" autocomplete="off">
@template.parts.choice("view", "View", "every row", List.of("differences", "failures"))
@template.parts.choice("level", "Level", "any level", List.of("required", "customary", "open"))
</form>
<p class="no-match" role="status" hidden>No clause matches.</p>
@template.compare.matrix(comparison)
@template.compare.points(comparison)
`)
