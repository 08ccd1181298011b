<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.blocksmith.tools.blockTool">
    <blockTool name="requirement" title="%requirement" icon="icons/requirement.svg"
        class="com.example.requirements.RequirementTool" view="com.example.requirements.RequirementView">
      <toolbox/>
    </blockTool>
    <blockTool name="decision" title="%decision" icon="icons/decision.svg" group="layout" keywords="%decision.keywords"
        class="com.example.requirements.DecisionTool" view="com.example.requirements.DecisionView">
      <children path="pros"/>
      <children path="cons"/>
      <toolbox/>
    </blockTool>
  </extension>
  <extension point="org.blocksmith.tools.inlineTool">
    <inlineTool name="term" title="%term" icon="icons/term.svg" tags="span" class="com.example.requirements.TermMark"/>
  </extension>
  <extension point="org.blocksmith.tools.tune">
    <tune name="draft" title="%draft" class="com.example.requirements.DraftTune" view="com.example.requirements.DraftView"/>
  </extension>
</plugin>
