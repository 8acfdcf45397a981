@import org.sedspec.reports.results.Ending
@import org.sedspec.reports.results.Evidence
@import org.sedspec.reports.results.Mismatch
@param Evidence evidence
@param boolean brief = false
!{Ending ending = evidence.ending();}
@if(evidence.mismatches().isEmpty() && !ending.equals(new Ending(Ending.Kind.EXITED, 0)))
<p class="ending">The sed ${ending.describe()}.</p>
@endif
@for(Mismatch mismatch : evidence.mismatches())
@template.parts.mismatch(mismatch)
@endfor
@if(evidence.showsOutput() || !evidence.stderr().text().isEmpty())
<div class="exhibits">
@if(evidence.showsOutput())
@template.parts.listing("standard output", evidence.stdout())
@endif
@if(!evidence.stderr().text().isEmpty())
@template.parts.listing("standard error", evidence.stderr())
@endif
</div>
@endif
@if(!evidence.reproduce().isEmpty() && (evidence.isQuotable() || !brief))
<div class="paste"><code>${evidence.reproduce()}</code><button type="button" class="copy needs-script">Copy</button></div>
@endif
