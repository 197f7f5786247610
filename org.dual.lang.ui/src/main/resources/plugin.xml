<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<!-- Workspaces and projects store these ids, so they never change. -->
<plugin>
  <!-- Editing -->
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.dual.lang.ui.source" name="Dual Source" base-type="org.eclipse.core.runtime.text"
        file-extensions="dual" default-charset="UTF-8" priority="high"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.dual.lang.ui.editor" name="Dual Editor" class="org.dual.lang.ui.editor.DualEditor" icon="icons/file.png"
        contributorClass="org.eclipse.ui.editors.text.TextEditorActionContributor" extensions="dual" default="true">
      <contentTypeBinding contentTypeId="org.dual.lang.ui.source"/>
    </editor>
  </extension>
  <extension point="org.eclipse.ui.themes">
    <themeElementCategory id="org.dual.lang.ui.colours" label="Dual"/>
    <colorDefinition id="org.dual.lang.ui.colour.keyword" label="Keywords" value="127,0,85" categoryId="org.dual.lang.ui.colours"/>
    <colorDefinition id="org.dual.lang.ui.colour.comment" label="Comments" value="95,115,100" categoryId="org.dual.lang.ui.colours"/>
    <colorDefinition id="org.dual.lang.ui.colour.string" label="Strings" value="20,115,50" categoryId="org.dual.lang.ui.colours"/>
    <colorDefinition id="org.dual.lang.ui.colour.number" label="Numbers" value="20,115,50" categoryId="org.dual.lang.ui.colours"/>
    <colorDefinition id="org.dual.lang.ui.colour.operator" label="Operators and punctuation" value="70,70,70" categoryId="org.dual.lang.ui.colours"/>
    <colorDefinition id="org.dual.lang.ui.colour.discipline" label="Disciplines" value="120,70,180" categoryId="org.dual.lang.ui.colours"/>
    <colorDefinition id="org.dual.lang.ui.colour.hole" label="Holes" value="200,20,30" categoryId="org.dual.lang.ui.colours"/>
    <colorDefinition id="org.dual.lang.ui.colour.type" label="Types" value="0,110,115" categoryId="org.dual.lang.ui.colours"/>
    <colorDefinition id="org.dual.lang.ui.colour.type_variable" label="Type variables" value="60,125,130" categoryId="org.dual.lang.ui.colours"/>
    <colorDefinition id="org.dual.lang.ui.colour.qualifier" label="Qualifiers" value="110,110,110" categoryId="org.dual.lang.ui.colours"/>
    <colorDefinition id="org.dual.lang.ui.colour.definition" label="Definitions" value="20,20,20" categoryId="org.dual.lang.ui.colours"/>
    <colorDefinition id="org.dual.lang.ui.colour.producer" label="Producers" value="10,80,200" categoryId="org.dual.lang.ui.colours"/>
    <colorDefinition id="org.dual.lang.ui.colour.consumer" label="Consumers" value="185,80,0" categoryId="org.dual.lang.ui.colours"/>
    <colorDefinition id="org.dual.lang.ui.colour.constructor" label="Constructors" value="10,80,200" categoryId="org.dual.lang.ui.colours"/>
    <colorDefinition id="org.dual.lang.ui.colour.destructor" label="Destructors" value="185,80,0" categoryId="org.dual.lang.ui.colours"/>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="dark.css">
      <themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/>
    </stylesheet>
  </extension>
  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator markerType="org.dual.lang.ui.problem" class="org.dual.lang.ui.editor.MarkerFixes"/>
  </extension>
  <extension point="org.eclipse.search.searchResultViewPages">
    <viewPage id="org.dual.lang.ui.references" class="org.dual.lang.ui.search.ReferencePage"
        searchResultClass="org.dual.lang.ui.search.ReferenceResult"/>
  </extension>

  <extension point="org.eclipse.ui.editors.annotationTypes">
    <type name="org.dual.lang.ui.occurrence"/>
    <type name="org.dual.lang.ui.declaration"/>
  </extension>
  <extension point="org.eclipse.ui.editors.markerAnnotationSpecification">
    <specification annotationType="org.dual.lang.ui.occurrence" label="Dual Occurrences" presentationLayer="4"
        colorPreferenceKey="dualOccurrenceColour" colorPreferenceValue="222,222,222"
        highlightPreferenceKey="dualOccurrenceHighlight" highlightPreferenceValue="true"
        textPreferenceKey="dualOccurrenceText" textPreferenceValue="false"
        overviewRulerPreferenceKey="dualOccurrenceOverview" overviewRulerPreferenceValue="true"
        verticalRulerPreferenceKey="dualOccurrenceRuler" verticalRulerPreferenceValue="false" contributesToHeader="false"/>
    <specification annotationType="org.dual.lang.ui.declaration" label="Dual Declarations" presentationLayer="4"
        colorPreferenceKey="dualDeclarationColour" colorPreferenceValue="240,222,180"
        highlightPreferenceKey="dualDeclarationHighlight" highlightPreferenceValue="true"
        textPreferenceKey="dualDeclarationText" textPreferenceValue="false"
        overviewRulerPreferenceKey="dualDeclarationOverview" overviewRulerPreferenceValue="true"
        verticalRulerPreferenceKey="dualDeclarationRuler" verticalRulerPreferenceValue="false" contributesToHeader="false"/>
  </extension>
  <extension point="org.eclipse.core.resources.markers" id="task" name="Dual Task">
    <super type="org.eclipse.core.resources.taskmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="true"/>
  </extension>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.dual.lang.ui.preferences" name="Dual" class="org.dual.lang.ui.preferences.DualPreferencePage"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.dual.lang.ui.manual" name="Dual Manual" class="org.dual.lang.ui.help.ManualView" category="org.dual.lang.ui.views"
        icon="icons/file.png"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="*">
      <view id="org.dual.lang.ui.manual" relative="org.eclipse.ui.editorss" relationship="right" ratio="0.55" visible="false"/>
    </perspectiveExtension>
  </extension>

  <!-- Source, Refactor, Navigate and Help -->
  <extension point="org.eclipse.ltk.core.refactoring.renameParticipants">
    <renameParticipant id="org.dual.lang.ui.renameResource" name="Dual" class="org.dual.lang.ui.refactoring.ResourceRenameParticipant">
      <enablement><with variable="element"><reference definitionId="org.dual.lang.ui.mayHoldSources"/></with></enablement>
    </renameParticipant>
  </extension>
  <extension point="org.eclipse.ltk.core.refactoring.moveParticipants">
    <moveParticipant id="org.dual.lang.ui.moveResource" name="Dual" class="org.dual.lang.ui.refactoring.ResourceMoveParticipant">
      <enablement><with variable="element"><reference definitionId="org.dual.lang.ui.mayHoldSources"/></with></enablement>
    </moveParticipant>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.dual.lang.ui.mayHoldSources">
      <or>
        <instanceof value="org.eclipse.core.resources.IContainer"/>
        <and>
          <instanceof value="org.eclipse.core.resources.IFile"/>
          <test property="org.eclipse.core.resources.extension" value="dual"/>
        </and>
      </or>
    </definition>
    <definition id="org.dual.lang.ui.inEditor">
      <with variable="activeEditorId"><equals value="org.dual.lang.ui.editor"/></with>
    </definition>
    <definition id="org.dual.lang.ui.atWork">
      <or>
        <reference definitionId="org.dual.lang.ui.inEditor"/>
        <with variable="activeWorkbenchWindow.activePerspective"><equals value="org.dual.lang.ui.perspective"/></with>
      </or>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.dual.lang.ui.move" name="Move" categoryId="org.dual.lang.ui.commands"
        defaultHandler="org.dual.lang.ui.refactoring.MoveCommand"/>
    <command id="org.dual.lang.ui.openSymbol" name="Open Dual Symbol" categoryId="org.dual.lang.ui.commands"
        defaultHandler="org.dual.lang.ui.search.OpenSymbolCommand"/>
    <command id="org.dual.lang.ui.quickOutline" name="Quick Outline" categoryId="org.dual.lang.ui.commands"
        defaultHandler="org.dual.lang.ui.commands.QuickOutlineCommand"/>
    <command id="org.dual.lang.ui.toggleOccurrences" name="Mark Occurrences" categoryId="org.dual.lang.ui.commands"
        defaultHandler="org.dual.lang.ui.preferences.ToggleOccurrencesHandler"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.dual.lang.ui.move" sequence="M2+M3+V" contextId="org.dual.lang.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.dual.lang.ui.openSymbol" sequence="M1+M2+T" contextId="org.dual.lang.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.dual.lang.ui.quickOutline" sequence="M1+O" contextId="org.dual.lang.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.dual.lang.ui.toggleOccurrences" sequence="M2+M3+O" contextId="org.dual.lang.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.eclipse.ui.views.showView" sequence="F1" contextId="org.dual.lang.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration">
      <parameter id="org.eclipse.ui.views.showView.viewId" value="org.dual.lang.ui.manual"/>
    </key>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=edit">
      <menu id="org.dual.lang.ui.sourceMenu" label="Source" mnemonic="S">
        <visibleWhen><reference definitionId="org.dual.lang.ui.inEditor"/></visibleWhen>
      </menu>
      <menu id="org.dual.lang.ui.refactorMenu" label="Refactor" mnemonic="t">
        <visibleWhen><reference definitionId="org.dual.lang.ui.atWork"/></visibleWhen>
      </menu>
    </menuContribution>
    <menuContribution locationURI="menu:org.dual.lang.ui.sourceMenu">
      <command commandId="org.dual.lang.ui.toggleComment" mnemonic="T"/>
      <command commandId="org.eclipse.ui.edit.text.shiftRight"/>
      <command commandId="org.eclipse.ui.edit.text.shiftLeft"/>
      <command commandId="org.dual.lang.ui.format" mnemonic="F"/>
      <separator name="assist" visible="true"/>
      <command commandId="org.eclipse.ui.edit.text.contentAssist.proposals" label="Complete" mnemonic="C"/>
      <command commandId="org.eclipse.ui.edit.text.contentAssist.contextInformation" label="Parameter Hints" mnemonic="P"/>
      <command commandId="org.eclipse.jdt.ui.edit.text.java.correction.assist.proposals" label="Quick Fix" mnemonic="Q"/>
      <separator name="show" visible="true"/>
      <command commandId="org.dual.lang.ui.toggleOccurrences" style="toggle"/>
      <command commandId="org.dual.lang.ui.toggleHints" style="toggle"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.dual.lang.ui.refactorMenu">
      <command commandId="org.dual.lang.ui.rename" label="Rename..." mnemonic="n"/>
      <command commandId="org.dual.lang.ui.move" label="Move..." mnemonic="M"/>
      <separator name="additions" visible="true"/>
    </menuContribution>
    <menuContribution locationURI="menu:navigate?after=open.ext">
      <command commandId="org.dual.lang.ui.openDeclaration">
        <visibleWhen><reference definitionId="org.dual.lang.ui.inEditor"/></visibleWhen>
      </command>
      <command commandId="org.dual.lang.ui.findReferences">
        <visibleWhen><reference definitionId="org.dual.lang.ui.inEditor"/></visibleWhen>
      </command>
      <command commandId="org.dual.lang.ui.quickOutline">
        <visibleWhen><reference definitionId="org.dual.lang.ui.inEditor"/></visibleWhen>
      </command>
      <command commandId="org.dual.lang.ui.openSymbol" label="Open Dual Symbol...">
        <visibleWhen><reference definitionId="org.dual.lang.ui.atWork"/></visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="menu:help?after=group.main">
      <command commandId="org.eclipse.ui.views.showView" label="Dual Manual" icon="icons/file.png">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.dual.lang.ui.manual"/>
      </command>
    </menuContribution>
  </extension>

  <!-- Commands -->
  <extension point="org.eclipse.ui.contexts">
    <context id="org.dual.lang.ui.editing" name="Editing Dual" parentId="org.eclipse.ui.textEditorScope"/>
    <context id="org.dual.lang.ui.debugging" name="Debugging Dual" parentId="org.eclipse.debug.ui.debugging"/>
    <context id="org.dual.lang.ui.stepping" name="In the Dual Stepper" parentId="org.dual.lang.ui.debugging"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="org.dual.lang.ui.commands" name="Dual"/>
    <command id="org.dual.lang.ui.openDeclaration" name="Open Declaration" categoryId="org.dual.lang.ui.commands"
        defaultHandler="org.dual.lang.ui.commands.OpenDeclarationCommand"/>
    <command id="org.dual.lang.ui.findReferences" name="Find References" categoryId="org.dual.lang.ui.commands"
        defaultHandler="org.dual.lang.ui.commands.FindReferencesCommand"/>
    <command id="org.dual.lang.ui.rename" name="Rename" categoryId="org.dual.lang.ui.commands"
        defaultHandler="org.dual.lang.ui.refactoring.RenameCommand"/>
    <command id="org.dual.lang.ui.toggleComment" name="Toggle Comment" categoryId="org.dual.lang.ui.commands"
        defaultHandler="org.dual.lang.ui.commands.ToggleCommentCommand"/>
    <command id="org.dual.lang.ui.format" name="Format" categoryId="org.dual.lang.ui.commands"
        defaultHandler="org.dual.lang.ui.commands.FormatCommand"/>
    <command id="org.dual.lang.ui.showCore" name="Show Core D" categoryId="org.dual.lang.ui.commands"
        defaultHandler="org.dual.lang.ui.commands.ShowCoreCommand"/>
    <command id="org.dual.lang.ui.dualize" name="Dualize" categoryId="org.dual.lang.ui.commands"
        defaultHandler="org.dual.lang.ui.commands.DualizeCommand"/>
    <command id="org.dual.lang.ui.stepper.restart" name="Back to the Start" categoryId="org.dual.lang.ui.commands"/>
    <command id="org.dual.lang.ui.stepper.back" name="Back by One Rule" categoryId="org.dual.lang.ui.commands"/>
    <command id="org.dual.lang.ui.stepper.step" name="Step by One Rule" categoryId="org.dual.lang.ui.commands"/>
    <command id="org.dual.lang.ui.stepper.resume" name="Run to a Breakpoint or the End" categoryId="org.dual.lang.ui.commands"/>
    <command id="org.dual.lang.ui.stepper.suspend" name="Suspend" categoryId="org.dual.lang.ui.commands"/>
    <command id="org.dual.lang.ui.stepper.terminate" name="Terminate the Stepper" categoryId="org.dual.lang.ui.commands"/>
    <command id="org.dual.lang.ui.toggleHints" name="Show Inferred Disciplines" categoryId="org.dual.lang.ui.commands"
        defaultHandler="org.dual.lang.ui.editor.ToggleHintsHandler">
      <state id="org.eclipse.ui.commands.toggleState" class="org.eclipse.ui.handlers.RegistryToggleState:false"/>
    </command>
    <command id="org.dual.lang.ui.toggleNature" name="Add or Remove Dual Nature" categoryId="org.dual.lang.ui.commands"
        defaultHandler="org.dual.lang.ui.builder.ToggleNatureHandler"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.dual.lang.ui.openDeclaration" sequence="F3" contextId="org.dual.lang.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.dual.lang.ui.findReferences" sequence="M1+M2+G" contextId="org.dual.lang.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.dual.lang.ui.rename" sequence="M2+M3+R" contextId="org.dual.lang.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.dual.lang.ui.toggleComment" sequence="M1+/" contextId="org.dual.lang.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.dual.lang.ui.format" sequence="M1+M2+F" contextId="org.dual.lang.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.dual.lang.ui.showCore" sequence="M2+M3+C" contextId="org.dual.lang.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.dual.lang.ui.stepper.back" sequence="F7" contextId="org.dual.lang.ui.stepping"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.dual.lang.ui.stepper.step" sequence="F6" contextId="org.dual.lang.ui.stepping"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.dual.lang.ui.stepper.resume" sequence="F8" contextId="org.dual.lang.ui.stepping"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.dual.lang.ui.stepper.terminate" sequence="M1+F2" contextId="org.dual.lang.ui.stepping"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.dual.lang.ui.oneFile">
      <and>
        <count value="1"/>
        <iterate>
          <adapt type="org.eclipse.core.resources.IFile">
            <test property="org.eclipse.core.resources.extension" value="dual"/>
          </adapt>
        </iterate>
      </and>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:#DualEditorContext?before=additions">
      <command commandId="org.dual.lang.ui.openDeclaration" label="Open Declaration"/>
      <command commandId="org.dual.lang.ui.findReferences" label="Find References"/>
      <command commandId="org.dual.lang.ui.quickOutline"/>
      <command commandId="org.dual.lang.ui.rename" label="Rename..."/>
      <command commandId="org.dual.lang.ui.toggleComment" label="Toggle Comment"/>
      <command commandId="org.dual.lang.ui.format" label="Format"/>
      <command commandId="org.dual.lang.ui.showCore" label="Show Core D"/>
      <command commandId="org.dual.lang.ui.dualize" label="Dualize"/>
      <command commandId="org.dual.lang.ui.toggleHints" style="toggle"/>
      <separator name="org.dual.lang.ui.end" visible="true"/>
    </menuContribution>
    <menuContribution locationURI="popup:#DualRulerContext?before=additions">
      <command commandId="org.eclipse.debug.ui.commands.ToggleBreakpoint"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.navigator.ProjectExplorer#PopupMenu?after=additions">
      <command commandId="org.dual.lang.ui.showCore">
        <visibleWhen><reference definitionId="org.dual.lang.ui.oneFile"/></visibleWhen>
      </command>
      <command commandId="org.dual.lang.ui.dualize">
        <visibleWhen><reference definitionId="org.dual.lang.ui.oneFile"/></visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.projectConfigure?after=additions">
      <command commandId="org.dual.lang.ui.toggleNature" label="Add Dual Nature">
        <visibleWhen>
          <iterate ifEmpty="false">
            <adapt type="org.eclipse.core.resources.IProject">
              <test property="org.eclipse.core.resources.open"/>
              <not><test property="org.eclipse.core.resources.projectNature" value="org.dual.lang.ui.nature"/></not>
            </adapt>
          </iterate>
        </visibleWhen>
      </command>
      <command commandId="org.dual.lang.ui.toggleNature" label="Remove Dual Nature">
        <visibleWhen>
          <iterate ifEmpty="false">
            <adapt type="org.eclipse.core.resources.IProject">
              <test property="org.eclipse.core.resources.projectNature" value="org.dual.lang.ui.nature"/>
            </adapt>
          </iterate>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>

  <!-- Building -->
  <extension point="org.eclipse.core.resources.natures" id="nature" name="Dual">
    <runtime><run class="org.dual.lang.ui.builder.DualNature"/></runtime>
    <builder id="org.dual.lang.ui.builder"/>
  </extension>
  <extension point="org.eclipse.core.resources.builders" id="builder" name="Dual Builder">
    <builder hasNature="true"><run class="org.dual.lang.ui.builder.DualBuilder"/></builder>
  </extension>
  <extension point="org.eclipse.core.resources.markers" id="problem" name="Dual Problem">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <attribute name="code"/>
    <attribute name="fixable"/>
    <persistent value="true"/>
  </extension>
  <extension point="org.eclipse.core.resources.markers" id="buildProblem" name="Dual Build Problem">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <persistent value="true"/>
  </extension>
  <extension point="org.eclipse.ui.propertyPages">
    <page id="org.dual.lang.ui.properties" name="Dual" class="org.dual.lang.ui.builder.BuildPropertyPage">
      <enabledWhen>
        <adapt type="org.eclipse.core.resources.IProject">
          <test property="org.eclipse.core.resources.projectNature" value="org.dual.lang.ui.nature"/>
        </adapt>
      </enabledWhen>
    </page>
  </extension>
  <extension point="org.eclipse.ui.newWizards">
    <category id="org.dual.lang.ui.wizards" name="Dual"/>
    <wizard id="org.dual.lang.ui.newProject" name="Dual Project" class="org.dual.lang.ui.wizards.NewProjectWizard"
        category="org.dual.lang.ui.wizards" icon="icons/file.png" project="true"/>
    <wizard id="org.dual.lang.ui.newFile" name="Dual File" class="org.dual.lang.ui.wizards.NewFileWizard"
        category="org.dual.lang.ui.wizards" icon="icons/file.png"/>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.dual.lang.ui.perspective" name="Dual" class="org.dual.lang.ui.wizards.DualPerspective" icon="icons/file.png"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.eclipse.ui.resourcePerspective">
      <actionSet id="org.eclipse.debug.ui.launchActionSet"/>
      <perspectiveShortcut id="org.dual.lang.ui.perspective"/>
    </perspectiveExtension>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.dual.lang.ui.wizards.ExamplesAtStartup"/>
  </extension>

  <!-- Running -->
  <extension point="org.eclipse.debug.core.launchConfigurationTypes">
    <launchConfigurationType id="org.dual.lang.ui.program" name="Dual Program" modes="run,debug"
        delegate="org.dual.lang.ui.launch.DualLaunchDelegate"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchConfigurationTypeImages">
    <launchConfigurationTypeImage id="org.dual.lang.ui.programImage" configTypeID="org.dual.lang.ui.program" icon="icons/file.png"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchConfigurationTabGroups">
    <launchConfigurationTabGroup id="org.dual.lang.ui.tabs" type="org.dual.lang.ui.program" class="org.dual.lang.ui.launch.RunTabs">
      <launchMode mode="run"/>
      <launchMode mode="debug" perspective="perspective_none"/>
    </launchConfigurationTabGroup>
  </extension>
  <!-- The explorer offers Run As for what is declared launchable. No such adapter is ever made. -->
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.core.resources.IResource" class="">
      <adapter type="org.eclipse.debug.ui.actions.ILaunchable"/>
    </factory>
  </extension>
  <extension point="org.eclipse.debug.ui.launchShortcuts">
    <shortcut id="org.dual.lang.ui.run" label="Dual Program" modes="run,debug" class="org.dual.lang.ui.launch.RunShortcut"
        icon="icons/file.png">
      <configurationType id="org.dual.lang.ui.program"/>
      <contextualLaunch>
        <enablement>
          <with variable="selection">
            <count value="1"/>
            <iterate>
              <or>
                <adapt type="org.eclipse.core.resources.IFile">
                  <test property="org.eclipse.core.resources.extension" value="dual"/>
                </adapt>
                <test property="org.eclipse.debug.ui.matchesPattern" value="*.dual"/>
              </or>
            </iterate>
          </with>
        </enablement>
      </contextualLaunch>
    </shortcut>
  </extension>
  <extension point="org.eclipse.ui.console.consolePatternMatchListeners">
    <consolePatternMatchListener id="org.dual.lang.ui.positions" class="org.dual.lang.ui.launch.ConsoleLinks"
        regex="(?m)^.+?:[0-9]{1,9}:[0-9]{1,9}(?=: )" qualifier=": (error|warning)\[">
      <enablement>
        <test property="org.eclipse.debug.ui.processTypeTest" value="org.dual"/>
      </enablement>
    </consolePatternMatchListener>
    <consolePatternMatchListener id="org.dual.lang.ui.dialogLinks" class="org.dual.lang.ui.launch.DialogLinks"
        regex="(?&lt;=in )the launch configuration" qualifier="the launch configuration">
      <enablement>
        <test property="org.eclipse.debug.ui.processTypeTest" value="org.dual"/>
      </enablement>
    </consolePatternMatchListener>
  </extension>

  <extension point="org.eclipse.ui.console.consolePageParticipants">
    <consolePageParticipant id="org.dual.lang.ui.replButtons" class="org.dual.lang.ui.launch.ReplConsole">
      <enablement>
        <test property="org.eclipse.debug.ui.processTypeTest" value="org.dual"/>
      </enablement>
    </consolePageParticipant>
  </extension>

  <!-- The paper -->
  <extension point="org.eclipse.ui.commands">
    <command id="org.dual.lang.ui.proof" name="Show Proof" categoryId="org.dual.lang.ui.commands"
        defaultHandler="org.dual.lang.ui.paper.ProofCommand"/>
    <command id="org.dual.lang.ui.witnesses" name="Show Witnesses" categoryId="org.dual.lang.ui.commands"
        defaultHandler="org.dual.lang.ui.paper.WitnessesCommand"/>
    <command id="org.dual.lang.ui.workerWrapper" name="Split into Worker and Wrapper..." categoryId="org.dual.lang.ui.commands"
        defaultHandler="org.dual.lang.ui.paper.WorkerWrapperCommand"/>
    <command id="org.dual.lang.ui.polarize" name="Polarize..." categoryId="org.dual.lang.ui.commands"
        defaultHandler="org.dual.lang.ui.paper.PolarizeCommand"/>
    <command id="org.dual.lang.ui.compare" name="Compare Strategies" categoryId="org.dual.lang.ui.commands"
        defaultHandler="org.dual.lang.ui.paper.CompareCommand"/>
    <command id="org.dual.lang.ui.explore" name="Explore Reductions" categoryId="org.dual.lang.ui.commands"
        defaultHandler="org.dual.lang.ui.paper.ExploreCommand"/>
    <command id="org.dual.lang.ui.latex" name="Export LaTeX..." categoryId="org.dual.lang.ui.commands"
        defaultHandler="org.dual.lang.ui.paper.LatexCommand"/>
    <command id="org.dual.lang.ui.repl" name="Open REPL" categoryId="org.dual.lang.ui.commands"
        defaultHandler="org.dual.lang.ui.paper.ReplCommand"/>
    <command id="org.dual.lang.ui.stages" name="Show Stages" categoryId="org.dual.lang.ui.commands"
        defaultHandler="org.dual.lang.ui.paper.StagesCommand"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.dual.lang.ui.proof" sequence="M2+M3+P" contextId="org.dual.lang.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.dual.lang.ui.stages" sequence="M2+M3+G" contextId="org.dual.lang.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="org.dual.lang.ui.calculusMenu" label="Calculus" mnemonic="C">
        <visibleWhen><reference definitionId="org.dual.lang.ui.inEditor"/></visibleWhen>
        <dynamic id="org.dual.lang.ui.calculusItems" class="org.dual.lang.ui.paper.CalculusMenu"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="popup:#DualEditorContext?before=org.dual.lang.ui.end">
      <menu id="org.dual.lang.ui.calculusPopup" label="Calculus" mnemonic="l">
        <dynamic id="org.dual.lang.ui.calculusPopupItems" class="org.dual.lang.ui.paper.CalculusMenu"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="menu:org.dual.lang.ui.refactorMenu?after=additions">
      <command commandId="org.dual.lang.ui.workerWrapper">
        <visibleWhen><reference definitionId="org.dual.lang.ui.inEditor"/></visibleWhen>
      </command>
    </menuContribution>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.dual.lang.ui.stages" name="Stages" class="org.dual.lang.ui.paper.StagesView" category="org.dual.lang.ui.views"
        icon="icons/skeleton.png"/>
    <view id="org.dual.lang.ui.graph" name="Reductions" class="org.dual.lang.ui.paper.GraphView" category="org.dual.lang.ui.views"
        icon="icons/iso.png"/>
    <view id="org.dual.lang.ui.report" name="Results" class="org.dual.lang.ui.paper.ReportView" category="org.dual.lang.ui.views"
        icon="icons/law.png"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.eclipse.ui.resourcePerspective">
      <view id="org.dual.lang.ui.stages" relative="org.eclipse.ui.editorss" relationship="right" ratio="0.55" visible="false"/>
      <view id="org.dual.lang.ui.graph" relative="org.dual.lang.ui.stages" relationship="stack" visible="false"/>
    </perspectiveExtension>
    <perspectiveExtension targetID="org.eclipse.jdt.ui.JavaPerspective">
      <view id="org.dual.lang.ui.stages" relative="org.eclipse.ui.editorss" relationship="right" ratio="0.55" visible="false"/>
      <view id="org.dual.lang.ui.graph" relative="org.dual.lang.ui.stages" relationship="stack" visible="false"/>
    </perspectiveExtension>
  </extension>

  <!-- Debugging -->
  <extension point="org.eclipse.debug.ui.debugModelPresentations">
    <debugModelPresentation id="org.dual.lang.ui.stepper" class="org.dual.lang.ui.debug.DualPresentation"/>
  </extension>
  <extension point="org.eclipse.debug.ui.debugModelContextBindings">
    <modelContextBinding debugModelId="org.dual.lang.ui.stepper" contextId="org.dual.lang.ui.debugging"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.dual.lang.ui.stepBack" name="Step Back" categoryId="org.dual.lang.ui.commands"
        defaultHandler="org.dual.lang.ui.debug.StepBackCommand"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.dual.lang.ui.stepBack" sequence="M2+F6" contextId="org.dual.lang.ui.debugging"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.dual.lang.ui.isDebugging">
      <with variable="activeContexts">
        <iterate operator="or" ifEmpty="false"><equals value="org.dual.lang.ui.debugging"/></iterate>
      </with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="toolbar:org.eclipse.debug.ui.main.toolbar?after=stepReturnGroup">
      <command commandId="org.dual.lang.ui.stepBack" icon="icons/back.png">
        <visibleWhen><reference definitionId="org.dual.lang.ui.isDebugging"/></visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.debug.ui.DebugView?after=stepReturnGroup">
      <command commandId="org.dual.lang.ui.stepBack" icon="icons/back.png">
        <visibleWhen><reference definitionId="org.dual.lang.ui.isDebugging"/></visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="menu:org.eclipse.ui.run?after=stepReturnGroup">
      <command commandId="org.dual.lang.ui.stepBack" icon="icons/back.png">
        <visibleWhen><reference definitionId="org.dual.lang.ui.isDebugging"/></visibleWhen>
      </command>
    </menuContribution>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.eclipse.debug.ui.DebugPerspective">
      <view id="org.dual.lang.ui.stepper" relative="org.eclipse.ui.console.ConsoleView" relationship="right" ratio="0.35" visible="false"/>
    </perspectiveExtension>
  </extension>
  <extension point="org.eclipse.core.resources.markers" id="lineBreakpoint" name="Dual Line Breakpoint">
    <super type="org.eclipse.debug.core.lineBreakpointMarker"/>
    <persistent value="true"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <category id="org.dual.lang.ui.views" name="Dual"/>
    <view id="org.dual.lang.ui.stepper" name="Stepper" class="org.dual.lang.ui.stepper.StepperView" category="org.dual.lang.ui.views"
        icon="icons/step.png"/>
  </extension>
  <extension point="org.eclipse.core.resources.markers" id="breakpoint" name="Dual Breakpoint">
    <super type="org.eclipse.debug.core.lineBreakpointMarker"/>
    <persistent value="true"/>
  </extension>
  <extension point="org.eclipse.debug.core.breakpoints">
    <breakpoint id="org.dual.lang.ui.definitionBreakpoint" name="Dual Breakpoints" markerType="org.dual.lang.ui.breakpoint"
        class="org.dual.lang.ui.debug.DualBreakpoint"/>
    <breakpoint id="org.dual.lang.ui.lineBreakpoint" name="Dual Line Breakpoints" markerType="org.dual.lang.ui.lineBreakpoint"
        class="org.dual.lang.ui.debug.DualBreakpoint"/>
  </extension>
  <extension point="org.eclipse.ui.editorActions">
    <editorContribution id="org.dual.lang.ui.ruler" targetID="org.dual.lang.ui.editor">
      <action id="org.dual.lang.ui.rulerBreakpoint" label="Toggle Breakpoint" actionID="RulerDoubleClick"
          class="org.eclipse.debug.ui.actions.RulerToggleBreakpointActionDelegate"/>
    </editorContribution>
  </extension>
</plugin>
