@import org.sedspec.reports.ci.Badge
@param Badge badge
!{int left = Badge.width(badge.label()); int right = Badge.width(badge.message());}
<svg xmlns="http://www.w3.org/2000/svg" width="${left + right}" height="20" role="img">
  <title>${badge.description()}</title>
  <clipPath id="round"><rect width="${left + right}" height="20" rx="3"/></clipPath>
  <g clip-path="url(#round)">
    <rect width="${left}" height="20" fill="#41464e"/>
    <rect x="${left}" width="${right}" height="20" fill="${badge.colour()}"/>
  </g>
  <g fill="#fff" font-family="Verdana,DejaVu Sans,sans-serif" font-size="11" text-anchor="middle">
    <text x="${left / 2}" y="14" textLength="${Badge.textWidth(badge.label())}">${badge.label()}</text>
    <text x="${left + right / 2}" y="14" textLength="${Badge.textWidth(badge.message())}">${badge.message()}</text>
  </g>
</svg>
