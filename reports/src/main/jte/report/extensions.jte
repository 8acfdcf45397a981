@import java.util.List
@import org.sedspec.reports.summary.ExtensionScore
@param List<ExtensionScore> scores
@if(!scores.isEmpty())
  <div class="heading">
    <h2 id="_extensions">By extension</h2>
    <p class="legend"><span>Clauses passed. <code>--only</code> and <code>--skip</code> take the names</span></p>
  </div>
  <ul class="extensions">
    @for(ExtensionScore score : scores)
      <li class="${score.state()}"><a href="#${score.start().id()}">
        <span class="what">@template.parts.title(score.extension().title())<code class="meta">${score.extension().name()}</code></span>
        <span class="result">${score.describe()}@if(!score.absent())@template.parts.bar(score.tally())@endif</span>
      </a></li>
    @endfor
  </ul>
@endif
