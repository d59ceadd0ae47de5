<?xml version="1.0" encoding="UTF-8"?>
<knimeNode icon="adaptive-loop-end.png" type="LoopEnd" xmlns="http://knime.org/node/v4.1">
  <name>Adaptive Loop End</name>
  <shortDescription>Repeats the adaptive loop until it has converged, and gives its history and final results.</shortDescription>
  <fullDescription>
    <intro>
      <p>Sends the refined basis back to Adaptive Loop Start until Estimate Error says that the loop is over, however many
      iterations that takes. Wire each input to the output of the same name. There is nothing to set.</p>
      <p>Any end but convergence puts a warning on this node, and the outputs are then the best result so far. A loop whose
      basis does not grow is stopped at once. The outputs are those of Adaptive Solve, and fit Plot Results.</p>
    </intro>
  </fullDescription>
  <ports>
    <inPort index="0" name="Basis">The basis for the next iteration, from Refine.</inPort>
    <inPort index="1" name="Summary">The one row that Estimate Error gives for this iteration.</inPort>
    <inPort index="2" name="Results">The eigenvalues with their bounds, or the norms, from Estimate Error.</inPort>
    <inPort index="3" name="Coefficients">The functions, from Solve Cluster or Solve Source.</inPort>
    <outPort index="0" name="History">The summaries of all iterations, one row for each.</outPort>
    <outPort index="1" name="Results">The results of the last iteration.</outPort>
    <outPort index="2" name="Coefficients">The coefficients of the last iteration.</outPort>
  </ports>
  <keywords>
    <keyword>loop</keyword>
    <keyword>adaptive</keyword>
    <keyword>iterate</keyword>
    <keyword>planewave</keyword>
  </keywords>
</knimeNode>
