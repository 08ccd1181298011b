<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.blocksmith.tools.blockTool">
    <blockTool
        name="Math"
        title="%block"
        icon="icons/block.svg"
        class="org.blocksmith.tool.math.MathTool"
        view="org.blocksmith.tool.math.MathView"
        aliases="latex katex"
        css="math.css"
        configKeys=""
        group="text"
        keywords="%keywords"
        formats="markdown"
        order="55">
      <toolbox/>
      <typing pattern="\$\$\s"/>
    </blockTool>
  </extension>
  <extension point="org.blocksmith.tools.inlineTool">
    <atom
        name="formula"
        title="%inline"
        icon="icons/inline.svg"
        class="org.blocksmith.tool.math.Formula"
        view="org.blocksmith.tool.math.FormulaView"
        tags="span"
        delimiters="$$"
        shortcut="CMD+SHIFT+E"
        keywords="%keywords"
        css="math.css"
        configKeys=""
        formats="markdown"
        order="110"/>
  </extension>
</plugin>
