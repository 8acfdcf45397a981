@import org.sedspec.reports.results.ClauseResult
@import org.sedspec.reports.results.ScenarioStatus
@import org.sedspec.reports.results.ScenarioResult
@import org.sedspec.reports.summary.Behaviour
@import org.sedspec.reports.summary.JudgedClause
@import org.sedspec.reports.summary.Summary
@import org.sedspec.reports.text.English
@param Summary summary
@param JudgedClause finding
!{ClauseResult clause = finding.clause(); boolean brokeDown = finding.scenarios().stream().anyMatch(ScenarioResult::brokeDown);}
<details class="clause" id="${clause.id()}" data-item data-verdict="${English.of(clause.verdict())}${brokeDown ? " fail" : ""}" data-level="${clause.level().id()}" open="${brokeDown || finding.scenarios().stream().anyMatch(summary::failsTheRun)}">
<summary>
@template.parts.verdict(clause.verdict())
<span class="what"><span class="title">${clause.title()}</span>
<span class="meta"><code>${clause.id()}</code> <span>${clause.citation()}</span></span>
@if(!finding.scenarios().isEmpty() && finding.scenarios().get(0).outcome() == ScenarioStatus.OBSERVED)
<span class="behaviour">${String.join("; ", finding.scenarios().stream().filter(each -> each.outcome() == ScenarioStatus.OBSERVED).map(Behaviour::of).distinct().toList())}</span>
@endif
</span>
<span class="level ${clause.level().id()}">${clause.level().id()}</span>
</summary>
<div class="body">
@if(clause.untestableReason() != null)
<p class="remark">Untestable: ${clause.untestableReason()}</p>
@endif
@for(ScenarioResult scenario : finding.scenarios())
<div class="scenario" id="${scenario.id()}">
<p class="name">@template.parts.verdict(scenario.outcome()) <span>${scenario.title()}
@if(summary.isExpectedFailure(scenario))
<span class="remark">expected by the baseline</span>
@elseif(scenario.skipReason() != null)
<span class="remark">skipped: ${scenario.skipReason()}</span>
@elseif(scenario.outcome() == ScenarioStatus.OBSERVED || scenario.behaviour() != null)
<span class="${scenario.brokeDown() ? "behaviour alarm" : "behaviour"}">${Behaviour.of(scenario)}</span>
@endif
@if(scenario.outcome() == ScenarioStatus.FAIL)
<a class="id" href="#${scenario.id()}"><code>${scenario.id()}</code></a>
@endif
</span></p>
@if(scenario.evidence() != null)
<div class="evidence">
@template.parts.given(scenario.evidence())
@template.parts.result(scenario.evidence())
</div>
@endif
</div>
@endfor
<a class="permalink" href="#${clause.id()}">Link to this clause</a>
</div>
</details>
