<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.knime.workbench.repository.categories">
    <category level-id="adaptiveplanewave" path="/" name="Adaptive Planewave" icon="icons/category.png"
              description="Energy levels and bands of periodic potentials, with error bars."/>
    <category level-id="loop" path="/adaptiveplanewave" name="The Loop" icon="icons/category.png"
              description="Define a problem, then solve, estimate, mark and refine."/>
    <category level-id="solve" path="/adaptiveplanewave" name="Solve in One Node" icon="icons/category.png" after="loop"
              description="The whole loop at one Bloch vector, or at many."/>
    <category level-id="answers" path="/adaptiveplanewave" name="Answers" icon="icons/category.png" after="solve"
              description="From eigenpairs to the numbers that are measured."/>
    <category level-id="pictures" path="/adaptiveplanewave" name="Pictures" icon="icons/category.png" after="answers"
              description="Draw potentials, functions and bands."/>
    <category level-id="files" path="/adaptiveplanewave" name="Files" icon="icons/category.png" after="pictures"
              description="Read and write values on a grid."/>
  </extension>

  <!-- A factory's class name is its node's id in saved workflows: never rename or move one. -->
  <extension point="org.knime.workbench.repository.nodes">
    <node category-path="/adaptiveplanewave/loop"
          factory-class="org.adaptiveplanewave.knime.potential.DefinePotentialNodeFactory"/>
    <node category-path="/adaptiveplanewave/loop"
          after="org.adaptiveplanewave.knime.potential.DefinePotentialNodeFactory"
          factory-class="org.adaptiveplanewave.knime.loop.InitialBasisNodeFactory"/>
    <node category-path="/adaptiveplanewave/loop"
          after="org.adaptiveplanewave.knime.loop.InitialBasisNodeFactory"
          factory-class="org.adaptiveplanewave.knime.loop.SolveClusterNodeFactory"/>
    <node category-path="/adaptiveplanewave/loop"
          after="org.adaptiveplanewave.knime.loop.SolveClusterNodeFactory"
          factory-class="org.adaptiveplanewave.knime.loop.EstimateErrorNodeFactory"/>
    <node category-path="/adaptiveplanewave/loop"
          after="org.adaptiveplanewave.knime.loop.EstimateErrorNodeFactory"
          factory-class="org.adaptiveplanewave.knime.loop.DorflerMarkNodeFactory"/>
    <node category-path="/adaptiveplanewave/loop"
          after="org.adaptiveplanewave.knime.loop.DorflerMarkNodeFactory"
          factory-class="org.adaptiveplanewave.knime.loop.RefineNodeFactory"/>
    <node category-path="/adaptiveplanewave/loop"
          after="org.adaptiveplanewave.knime.loop.RefineNodeFactory"
          factory-class="org.adaptiveplanewave.knime.loop.AdaptiveLoopStartNodeFactory"/>
    <node category-path="/adaptiveplanewave/loop"
          after="org.adaptiveplanewave.knime.loop.AdaptiveLoopStartNodeFactory"
          factory-class="org.adaptiveplanewave.knime.loop.AdaptiveLoopEndNodeFactory"/>
    <node category-path="/adaptiveplanewave/loop"
          after="org.adaptiveplanewave.knime.loop.AdaptiveLoopEndNodeFactory"
          factory-class="org.adaptiveplanewave.knime.loop.SolveSourceNodeFactory"/>

    <node category-path="/adaptiveplanewave/solve"
          factory-class="org.adaptiveplanewave.knime.solve.AdaptiveSolveNodeFactory"/>
    <node category-path="/adaptiveplanewave/solve"
          after="org.adaptiveplanewave.knime.solve.AdaptiveSolveNodeFactory"
          factory-class="org.adaptiveplanewave.knime.solve.BandStructureNodeFactory"/>

    <node category-path="/adaptiveplanewave/answers"
          factory-class="org.adaptiveplanewave.knime.answers.MatrixElementsNodeFactory"/>
    <node category-path="/adaptiveplanewave/answers"
          after="org.adaptiveplanewave.knime.answers.MatrixElementsNodeFactory"
          factory-class="org.adaptiveplanewave.knime.answers.ThermodynamicsNodeFactory"/>
    <node category-path="/adaptiveplanewave/answers"
          after="org.adaptiveplanewave.knime.answers.ThermodynamicsNodeFactory"
          factory-class="org.adaptiveplanewave.knime.solve.DensityOfStatesNodeFactory"/>
    <node category-path="/adaptiveplanewave/answers"
          after="org.adaptiveplanewave.knime.solve.DensityOfStatesNodeFactory"
          factory-class="org.adaptiveplanewave.knime.wannier.WannierFunctionNodeFactory"/>
    <node category-path="/adaptiveplanewave/answers"
          after="org.adaptiveplanewave.knime.wannier.WannierFunctionNodeFactory"
          factory-class="org.adaptiveplanewave.knime.results.EvaluateEigenfunctionsNodeFactory"/>

    <node category-path="/adaptiveplanewave/pictures"
          factory-class="org.adaptiveplanewave.knime.results.PlotPotentialNodeFactory"/>
    <node category-path="/adaptiveplanewave/pictures"
          after="org.adaptiveplanewave.knime.results.PlotPotentialNodeFactory"
          factory-class="org.adaptiveplanewave.knime.results.PlotResultsNodeFactory"/>
    <node category-path="/adaptiveplanewave/pictures"
          after="org.adaptiveplanewave.knime.results.PlotResultsNodeFactory"
          factory-class="org.adaptiveplanewave.knime.results.PlotBandsNodeFactory"/>
    <node category-path="/adaptiveplanewave/pictures"
          after="org.adaptiveplanewave.knime.results.PlotBandsNodeFactory"
          factory-class="org.adaptiveplanewave.knime.results.PlotSweepNodeFactory"/>

    <node category-path="/adaptiveplanewave/files"
          factory-class="org.adaptiveplanewave.knime.files.GridReaderNodeFactory"/>
    <node category-path="/adaptiveplanewave/files"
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
