@import org.sedspec.reports.text.TitlePart
@param String title
@for(TitlePart stretch : TitlePart.split(title))@if(stretch.code())<code>${stretch.text()}</code>@else${stretch.text()}@endif@endfor