<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.blocksmith.tools.suggester">
    <suggester
        name="headingLinks"
        title="%title"
        class="org.blocksmith.suggester.headings.HeadingLinks"
        triggers="# [["
        configKeys=""
        order="20"/>
  </extension>
</plugin>
