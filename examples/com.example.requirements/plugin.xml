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
    <inlineTool name="status" title="%status" icon="icons/status.svg" tags="span" css="marks.css" class="com.example.requirements.StatusMark"/>
    <atom name="mention" title="%mention" tags="span" css="marks.css" class="com.example.requirements.Mention"/>
  </extension>
  <extension point="org.blocksmith.tools.suggester">
    <suggester name="people" title="%people" triggers="@" configKeys="names" class="com.example.requirements.People"/>
  </extension>
  <extension point="org.blocksmith.tools.decorator">
    <decorator name="weakWords" title="%weak" fields="prose" class="com.example.requirements.WeakWords"/>
  </extension>
  <extension point="org.blocksmith.tools.tune">
    <tune name="draft" title="%draft" class="com.example.requirements.DraftTune" view="com.example.requirements.DraftView"/>
  </extension>
  <extension point="org.blocksmith.formats.format">
    <format name="opml" label="%opml" extensions="opml"
        reader="com.example.requirements.OutlineFormat" writer="com.example.requirements.OutlineFormat"/>
  </extension>
</plugin>
