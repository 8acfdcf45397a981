@import org.sedspec.reports.compare.Comparison
@param Comparison comparison
@template.compare.page(comparison = comparison, inSite = true)
