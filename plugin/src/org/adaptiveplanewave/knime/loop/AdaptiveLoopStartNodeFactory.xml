<?xml version="1.0" encoding="UTF-8"?>
<knimeNode icon="adaptive-loop-start.png" type="LoopStart" xmlns="http://knime.org/node/v4.1">
  <name>Adaptive Loop Start</name>
  <shortDescription>Opens the adaptive loop, and gives out the basis of each iteration.</shortDescription>
  <fullDescription>
    <intro>
      <p>Put it between Initial Basis and Solve Cluster, or Solve Source. In the first iteration it passes on its input,
      and in each later one the basis that reached Adaptive Loop End. There is nothing to set.</p>
    </intro>
  </fullDescription>
  <ports>
    <inPort index="0" name="Basis">The planewaves to start from, from Initial Basis.</inPort>
    <outPort index="0" name="Basis">The planewaves of the present iteration, for Solve Cluster or Solve Source.</outPort>
  </ports>
  <keywords>
    <keyword>loop</keyword>
    <keyword>adaptive</keyword>
    <keyword>iterate</keyword>
    <keyword>planewave</keyword>
  </keywords>
</knimeNode>
