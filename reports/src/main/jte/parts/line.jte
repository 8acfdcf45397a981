@import org.sedspec.reports.text.Line
@param Line line
@param String kind = "line"
<span class="${kind}">@for(Line.Piece piece : line.pieces())@if(piece.differs() && piece.mark())<mark><i>${piece.text()}</i></mark>@elseif(piece.differs())<mark>${piece.text()}</mark>@elseif(piece.mark())<i>${piece.text()}</i>@else${piece.text()}@endif@endfor</span>
