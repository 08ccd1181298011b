<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.blocksmith.tools.inlineTool">
    <inlineTool
        name="link"
        title="%title"
        icon="icons/link.svg"
        class="org.blocksmith.inline.link.LinkMark"
        tags="a"
        shortcut="CMD+K"
        configKeys=""
        formats="markdown"
        order="50"/>
  </extension>
</plugin>
