<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.knime.workbench.repository.categories">
    <category level-id="adaptiveplanewave" path="/" name="Adaptive Planewave" icon="icons/category.png"
              description="Energy levels and bands of periodic potentials, with error bars."/>
  </extension>

  <!-- A factory's class name is its node's id in saved workflows: never rename or move one. -->
  <extension point="org.knime.workbench.repository.nodes">
    <node category-path="/adaptiveplanewave"
          factory-class="org.adaptiveplanewave.knime.potential.DefinePotentialNodeFactory"/>
    <node category-path="/adaptiveplanewave"
          after="org.adaptiveplanewave.knime.potential.DefinePotentialNodeFactory"
          factory-class="org.adaptiveplanewave.knime.loop.InitialBasisNodeFactory"/>
    <node category-path="/adaptiveplanewave"
          after="org.adaptiveplanewave.knime.loop.InitialBasisNodeFactory"
          factory-class="org.adaptiveplanewave.knime.loop.SolveClusterNodeFactory"/>
    <node category-path="/adaptiveplanewave"
          after="org.adaptiveplanewave.knime.loop.SolveClusterNodeFactory"
          factory-class="org.adaptiveplanewave.knime.loop.EstimateErrorNodeFactory"/>
    <node category-path="/adaptiveplanewave"
          after="org.adaptiveplanewave.knime.loop.EstimateErrorNodeFactory"
          factory-class="org.adaptiveplanewave.knime.loop.DorflerMarkNodeFactory"/>
    <node category-path="/adaptiveplanewave"
          after="org.adaptiveplanewave.knime.loop.DorflerMarkNodeFactory"
          factory-class="org.adaptiveplanewave.knime.loop.RefineNodeFactory"/>
    <node category-path="/adaptiveplanewave"
          after="org.adaptiveplanewave.knime.loop.RefineNodeFactory"
          factory-class="org.adaptiveplanewave.knime.loop.AdaptiveLoopStartNodeFactory"/>
    <node category-path="/adaptiveplanewave"
          after="org.adaptiveplanewave.knime.loop.AdaptiveLoopStartNodeFactory"
          factory-class="org.adaptiveplanewave.knime.loop.AdaptiveLoopEndNodeFactory"/>
    <node category-path="/adaptiveplanewave"
          after="org.adaptiveplanewave.knime.loop.AdaptiveLoopEndNodeFactory"
          factory-class="org.adaptiveplanewave.knime.loop.SolveSourceNodeFactory"/>
    <node category-path="/adaptiveplanewave"
          after="org.adaptiveplanewave.knime.loop.SolveSourceNodeFactory"
          factory-class="org.adaptiveplanewave.knime.solve.AdaptiveSolveNodeFactory"/>
    <node category-path="/adaptiveplanewave"
          after="org.adaptiveplanewave.knime.solve.AdaptiveSolveNodeFactory"
          factory-class="org.adaptiveplanewave.knime.solve.BandStructureNodeFactory"/>
    <node category-path="/adaptiveplanewave"
          after="org.adaptiveplanewave.knime.solve.BandStructureNodeFactory"
          factory-class="org.adaptiveplanewave.knime.solve.DensityOfStatesNodeFactory"/>
    <node category-path="/adaptiveplanewave"
          after="org.adaptiveplanewave.knime.solve.DensityOfStatesNodeFactory"
          factory-class="org.adaptiveplanewave.knime.results.EvaluateEigenfunctionsNodeFactory"/>
    <node category-path="/adaptiveplanewave"
          after="org.adaptiveplanewave.knime.results.EvaluateEigenfunctionsNodeFactory"
          factory-class="org.adaptiveplanewave.knime.results.PlotPotentialNodeFactory"/>
    <node category-path="/adaptiveplanewave"
          after="org.adaptiveplanewave.knime.results.PlotPotentialNodeFactory"
          factory-class="org.adaptiveplanewave.knime.results.PlotResultsNodeFactory"/>
    <node category-path="/adaptiveplanewave"
          after="org.adaptiveplanewave.knime.results.PlotResultsNodeFactory"
          factory-class="org.adaptiveplanewave.knime.results.PlotBandsNodeFactory"/>
    <node category-path="/adaptiveplanewave"
          after="org.adaptiveplanewave.knime.results.PlotBandsNodeFactory"
          factory-class="org.adaptiveplanewave.knime.files.GridReaderNodeFactory"/>
    <node category-path="/adaptiveplanewave"
          after="org.adaptiveplanewave.knime.files.GridReaderNodeFactory"
          factory-class="org.adaptiveplanewave.knime.files.CubeWriterNodeFactory"/>
  </extension>

  <extension point="org.knime.core.PortType">
    <portType name="Planewave Problem" color="#0072b2" hidden="false"
              objectClass="org.adaptiveplanewave.knime.ports.ProblemPort"
              objectSerializer="org.adaptiveplanewave.knime.ports.ProblemPort$Serializer"
              specClass="org.adaptiveplanewave.knime.ports.ProblemPortSpec"
              specSerializer="org.adaptiveplanewave.knime.ports.ProblemPortSpec$Serializer"/>
  </extension>

  <extension point="org.knime.core.DataValueFormatter">
    <formatter formatterClass="org.adaptiveplanewave.knime.ports.AllDigits"
               factoryClass="org.adaptiveplanewave.knime.ports.AllDigits$Factory"/>
  </extension>
</plugin>
