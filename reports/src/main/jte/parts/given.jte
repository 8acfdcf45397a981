@import org.sedspec.reports.results.Evidence
@import org.sedspec.reports.results.ScenarioInput
@param Evidence evidence
<div class="exhibits">
@for(ScenarioInput input : evidence.given())
@template.parts.listing(input.label(), input.content())
@endfor
</div>
