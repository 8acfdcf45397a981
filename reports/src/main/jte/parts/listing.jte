@import org.sedspec.reports.results.Excerpt
@import org.sedspec.reports.text.Line
@import org.sedspec.reports.text.ExcerptLines
@param String label
@param Excerpt content
<figure><figcaption>${label}</figcaption><div class="listing">
@for(Line line : ExcerptLines.of(content, 30))
@template.parts.line(line)
@else
<span class="nothing">nothing</span>
@endfor
</div></figure>
