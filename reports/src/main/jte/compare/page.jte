@import org.sedspec.reports.compare.Comparison
@param Comparison comparison
@template.compare.document(comparison = comparison, inSite = false)
