@import java.util.List
@import java.util.Map
@import org.sedspec.reports.compare.Comparison
@import org.sedspec.reports.results.ClauseResult
@import org.sedspec.reports.summary.ExtensionScore
@param Comparison comparison
!{List<String> names = comparison.namesWithExtensions();}
@if(!names.isEmpty())
  <h2 id="_extensions">Clauses passed, by extension</h2>
  <div class="wide" tabindex="0" role="region" aria-labelledby="_extensions"><table class="by-extension">
    <thead><tr><th scope="col">Extension</th>
      @for(String name : names)
        <th scope="col">${name}</th>
      @endfor
    </tr></thead>
    <tbody>
      @for(Map.Entry<ClauseResult.Part, Map<String, ExtensionScore>> row : comparison.extensions().entrySet())
        <tr><th scope="row">@template.parts.title(row.getKey().title()) <code class="remark">${row.getKey().name()}</code></th>
          @for(String name : names)
            !{ExtensionScore score = row.getValue().get(name);}
            @if(score == null)
              <td title="not run"></td>
            @else
              <td class="${score.state()}"><a href="#${score.start().id()}">${score.describe()}</a></td>
            @endif
          @endfor
        </tr>
      @endfor
    </tbody>
  </table></div>
@endif
