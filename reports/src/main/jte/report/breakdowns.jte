@import org.sedspec.reports.results.ScenarioResult
@import org.sedspec.reports.summary.Behaviour
@import org.sedspec.reports.summary.Summary
@param Summary summary
@if(!summary.breakdowns().isEmpty())
  <h2 class="alarm">${summary.breakdownsHeading()}</h2>
  <p>${summary.breakdownsAdvice()}</p>
  <ul class="departures breakdowns" tabindex="0" aria-label="Crashes and hangs">
    @for(ScenarioResult scenario : summary.breakdowns())
      <li><a href="#${scenario.id()}"><span>${Behaviour.of(scenario)}</span> <code>${scenario.id()}</code></a></li>
    @endfor
  </ul>
@endif
