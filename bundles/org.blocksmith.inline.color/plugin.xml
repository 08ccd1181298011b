<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.blocksmith.tools.inlineTool">
    <inlineTool
        name="color"
        title="%text"
        icon="icons/text.svg"
        class="org.blocksmith.inline.color.TextColor"
        tags="font span"
        css="colors.css"
        configKeys="colors"
        order="56"/>
    <inlineTool
        name="highlight"
        title="%highlight"
        icon="icons/highlight.svg"
        class="org.blocksmith.inline.color.Highlight"
        tags="mark span"
        css="colors.css"
        configKeys="colors"
        order="58"/>
  </extension>
</plugin>
