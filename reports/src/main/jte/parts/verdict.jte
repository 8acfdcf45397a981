@import org.sedspec.reports.text.Words
@param Enum<?> verdict
<span class="verdict ${Words.of(verdict)}" role="img" title="${Words.of(verdict)}"></span>
