<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.blocksmith.tools.inlineTool">
    <inlineTool
        name="underline"
        title="%title"
        icon="icons/underline.svg"
        class="org.blocksmith.inline.underline.UnderlineMark"
        tags="u"
        shortcut="CMD+U"
        configKeys=""
        order="30"/>
  </extension>
</plugin>
