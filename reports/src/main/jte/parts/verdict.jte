@import org.sedspec.reports.text.English
@param Enum<?> verdict
<span class="verdict ${English.of(verdict)}" role="img" title="${English.of(verdict)}"></span>
