Dual bundles these libraries in dual.jar. Each remains under its own licence.
<#list dependencyMap as entry>
<#assign library = entry.getKey()>

${library.groupId}:${library.artifactId}:${library.version}
  Licence: ${entry.getValue()?join("; ")}
<#list library.licenses as licence><#if licence.url??>
  Text: ${licence.url}
</#if></#list>
</#list>
