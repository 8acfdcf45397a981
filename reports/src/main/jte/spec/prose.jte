@param String text
@for(String paragraph : text.split("\n\n+"))
@if(!paragraph.isBlank())
<p>${paragraph}</p>
@endif
@endfor
