Smalti comes with the libraries below, each unchanged and under its own licence. Where a jar has a licence text or a
notice, that lies in its folder META-INF. DuckDB's native library is covered by the entry of its driver.

It also has the font Inter (SIL Open Font License 1.1, in flatlaf-fonts-inter), and colour values sampled from
d3-scale-chromatic (ISC), among whose schemes are ColorBrewer's (Apache 2.0) and matplotlib's.

<#list dependencyMap as entry>
<#assign library = entry.getKey()/>
${library.groupId}:${library.artifactId}:${library.version}
    ${entry.getValue()?join("; ")}
    ${library.url!"(no address given)"}
</#list>
