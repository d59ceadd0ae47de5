<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.adaptiveplanewave.feature" label="Adaptive Planewave for KNIME" version="0.1.0.qualifier"
         provider-name="The Adaptive Planewave authors">

  <description>
Nodes that find the eigenvalues and eigenfunctions of a Schrödinger operator on a periodic cell in 1, 2 or 3 dimensions, with error bounds, band structures and pictures. The planewave basis grows adaptively, only where the solution needs it. Needs KNIME 5.8 or a later 5.x.
  </description>

  <copyright>
Copyright (c) 2026 the Adaptive Planewave authors
  </copyright>

  <license>
MIT License

Copyright (c) 2026 the Adaptive Planewave authors

Permission is hereby granted, free of charge, to any person obtaining a copy
of this software and associated documentation files (the "Software"), to deal
in the Software without restriction, including without limitation the rights
to use, copy, modify, merge, publish, distribute, sublicense, and/or sell
copies of the Software, and to permit persons to whom the Software is
furnished to do so, subject to the following conditions:

The above copyright notice and this permission notice shall be included in all
copies or substantial portions of the Software.

THE SOFTWARE IS PROVIDED "AS IS", WITHOUT WARRANTY OF ANY KIND, EXPRESS OR
IMPLIED, INCLUDING BUT NOT LIMITED TO THE WARRANTIES OF MERCHANTABILITY,
FITNESS FOR A PARTICULAR PURPOSE AND NONINFRINGEMENT. IN NO EVENT SHALL THE
AUTHORS OR COPYRIGHT HOLDERS BE LIABLE FOR ANY CLAIM, DAMAGES OR OTHER
LIABILITY, WHETHER IN AN ACTION OF CONTRACT, TORT OR OTHERWISE, ARISING FROM,
OUT OF OR IN CONNECTION WITH THE SOFTWARE OR THE USE OR OTHER DEALINGS IN THE
SOFTWARE.

The feature includes libraries under their own licences: EJML and Apache Commons CSV, IO and Codec (Apache 2.0), Apache Commons Numbers (Apache 2.0, in part Boost 1.0), JTransforms and JLargeArrays (BSD 2-Clause), and JFreeChart (LGPL 2.1 or later). Their notices and licence texts are in the folder META-INF/legal of the bundle org.adaptiveplanewave.core.
  </license>

  <plugin id="org.adaptiveplanewave.core" version="0.0.0"/>
  <plugin id="org.adaptiveplanewave.knime" version="0.0.0"/>
</feature>
