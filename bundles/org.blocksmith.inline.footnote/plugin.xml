<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.blocksmith.tools.inlineTool">
    <atom
        name="footnotes"
        title="%title"
        icon="icons/footnote.svg"
        class="org.blocksmith.inline.footnote.Footnote"
        view="org.blocksmith.inline.footnote.FootnoteView"
        tags="sup"
        shortcut="CMD+SHIFT+F"
        keywords="%keywords"
        configKeys="placeholder"
        formats="markdown"
        order="100"/>
  </extension>
</plugin>
