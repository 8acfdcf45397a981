@import org.sedspec.reports.results.Evidence
@import org.sedspec.reports.results.Exhibit
@param Evidence evidence
<div class="exhibits">
@for(Exhibit exhibit : evidence.given())
@template.parts.listing(exhibit.label(), exhibit.content())
@endfor
</div>
