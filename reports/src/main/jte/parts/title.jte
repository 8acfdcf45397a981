@import org.sedspec.reports.text.Backquoted
@param String title
@for(Backquoted stretch : Backquoted.split(title))@if(stretch.code())<code>${stretch.text()}</code>@else${stretch.text()}@endif@endfor