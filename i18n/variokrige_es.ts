<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-translated. -->
<TS version="2.1" language="es">
<context>
<name>Variokrige</name>
<message>
<source>Make a map</source>
<translation>Hacer un mapa</translation>
</message>
<message>
<source>kriging,contours,isolines,print,layout,PDF,interpolation,quick start</source>
<translation>kriging,curvas de nivel,isolíneas,imprimir,composición,PDF,interpolación,inicio rápido</translation>
</message>
<message>
<source>Makes a finished map: the estimate, its error, contours and a print sheet.

Choose the samples and a field, and run. The map is that of Kriging, with its automatic model, and ends at the samples' outline or at your mask. The sheet stays in the project, under Project &gt; Layouts, where you can edit it.</source>
<translation>Hace un mapa terminado: la estimación, su error, isolíneas y una hoja para imprimir.

Elija las muestras y un campo, y ejecute. El mapa es el de Kriging, con su modelo automático, y termina en el contorno de las muestras o en su máscara. La hoja queda en el proyecto, en Proyecto &gt; Composiciones, donde puede editarla.</translation>
</message>
<message>
<source>Estimate</source>
<translation>Estimación</translation>
</message>
<message>
<source>The kriged map, in the data's units.</source>
<translation>El mapa de kriging, en las unidades de los datos.</translation>
</message>
<message>
<source>Standard deviation</source>
<translation>Desviación estándar</translation>
</message>
<message>
<source>The typical error of each cell. If you skip this, it is a temporary file.</source>
<translation>El error típico de cada celda. Si lo omite, es un archivo temporal.</translation>
</message>
<message>
<source>Contours</source>
<translation>Isolíneas</translation>
</message>
<message>
<source>Lines with their level. The field uncertain is 1, and the line dashed, where the standard deviation exceeds the interval.</source>
<translation>Líneas con su nivel. El campo uncertain es 1, y la línea discontinua, donde la desviación estándar supera el intervalo.</translation>
</message>
<message>
<source>Print sheet</source>
<translation>Hoja para imprimir</translation>
</message>
<message>
<source>One A4 page, as PDF or PNG.</source>
<translation>Una página A4, en PDF o PNG.</translation>
</message>
<message>
<source>Samples</source>
<translation>Muestras</translation>
</message>
<message>
<source>Points, or lines such as tracks.</source>
<translation>Puntos, o líneas como recorridos.</translation>
</message>
<message>
<source>Value field</source>
<translation>Campo de valores</translation>
</message>
<message>
<source>The measured variable.</source>
<translation>La variable medida.</translation>
</message>
<message>
<source>Title</source>
<translation>Título</translation>
</message>
<message>
<source>Of the print sheet. Unset, the name of the field.</source>
<translation>De la hoja. Sin definir, el nombre del campo.</translation>
</message>
<message>
<source>Drift rasters</source>
<translation>Rásteres de deriva</translation>
</message>
<message>
<source>Rasters that the variable follows, such as a DEM for temperature.</source>
<translation>Rásteres que la variable sigue, como un MDE para la temperatura.</translation>
</message>
<message>
<source>Mask</source>
<translation>Máscara</translation>
</message>
<message>
<source>The area to map. Unset, the samples' outline.</source>
<translation>El área del mapa. Sin definir, el contorno de las muestras.</translation>
</message>
<message>
<source>Threshold</source>
<translation>Umbral</translation>
</message>
<message>
<source>In the data's units. You get the probability of exceeding it.</source>
<translation>En las unidades de los datos. Obtendrá la probabilidad de superarlo.</translation>
</message>
<message>
<source>Contour interval</source>
<translation>Intervalo de las isolíneas</translation>
</message>
<message>
<source>In the data's units. Unset, a round one that suits the map and its error.</source>
<translation>En las unidades de los datos. Sin definir, uno redondo que convenga al mapa y a su error.</translation>
</message>
<message>
<source>Cell size</source>
<translation>Tamaño de celda</translation>
</message>
<message>
<source>In the unit of the map's CRS. Unset, that of the first drift raster, or a round size.</source>
<translation>En la unidad del SRC del mapa. Sin definir, el del primer ráster de deriva, o un tamaño redondo.</translation>
</message>
<message>
<source>Drift values at the samples</source>
<translation>Valores de deriva en las muestras</translation>
</message>
<message>
<source>One field for each drift raster, such as a station's own height.</source>
<translation>Un campo por cada ráster de deriva, como la altura de la propia estación.</translation>
</message>
<message>
<source>Model file</source>
<translation>Archivo de modelo</translation>
</message>
<message>
<source>From Kriging or the workbench. Unset, the model is automatic.</source>
<translation>De Kriging o del taller. Sin definir, el modelo es automático.</translation>
</message>
<message>
<source>Model text</source>
<translation>Texto del modelo</translation>
</message>
<message>
<source>{name} contours</source>
<translation>{name}: isolíneas</translation>
</message>
<message>
<source>Error: standard deviation</source>
<translation>Error: desviación estándar</translation>
</message>
<message>
<source>Chance of exceeding {limit}</source>
<translation>Probabilidad de superar {limit}</translation>
</message>
<message>
<source>no CRS</source>
<translation>ningún SRC</translation>
</message>
<message>
<source>Coordinates: {crs}. Made with Variokrige for QGIS.</source>
<translation>Coordenadas: {crs}. Hecho con Variokrige para QGIS.</translation>
</message>
<message>
<source>{value}</source>
<translation>{value}</translation>
</message>
<message>
<source>The print sheet "{path}" is neither PDF nor PNG. End its name in .pdf or .png.</source>
<translation>La hoja "{path}" no es PDF ni PNG. Termine su nombre en .pdf o .png.</translation>
</message>
<message>
<source>Sample</source>
<translation>Muestra</translation>
</message>
<message>
<source>Totals</source>
<translation>Totales</translation>
</message>
<message>
<source>area over a threshold,hectares,volume,mass,tonnes,zonal mean,parcel,integral,interval</source>
<translation>área sobre un umbral,hectáreas,volumen,masa,toneladas,media zonal,parcela,integral,intervalo</translation>
</message>
<message>
<source>Gives each zone's mean, and its area, volume and mass over a threshold, with 90% intervals.

Use it to say how many hectares or tonnes exceed a limit. Counting the cells of a kriged map gets that wrong, as the map is smoother than the ground. This sums realizations of Kriging's own model instead.</source>
<translation>Da la media de cada zona, y su área, volumen y masa sobre un umbral, con intervalos del 90%.

Úselo para decir cuántas hectáreas o toneladas superan un límite. Contar las celdas de un mapa de kriging lo calcula mal, pues el mapa es más suave que el terreno. Esto suma en cambio realizaciones del propio modelo de Kriging.</translation>
</message>
<message>
<source>Adds the area above it, and the mean of that area.</source>
<translation>Añade el área por encima de él, y la media de esa área.</translation>
</message>
<message>
<source>Thickness in metres</source>
<translation>Espesor en metros</translation>
</message>
<message>
<source>Of the layer that the samples stand for, or in 3D that all levels do together. Adds the volume over the threshold.</source>
<translation>De la capa que representan las muestras, o en 3D todos los niveles juntos. Añade el volumen sobre el umbral.</translation>
</message>
<message>
<source>Thickness raster</source>
<translation>Ráster de espesor</translation>
</message>
<message>
<source>In metres, where the thickness varies.</source>
<translation>En metros, si el espesor varía.</translation>
</message>
<message>
<source>Density in t/m³</source>
<translation>Densidad en t/m³</translation>
</message>
<message>
<source>Adds the mass of that volume, in tonnes.</source>
<translation>Añade la masa de ese volumen, en toneladas.</translation>
</message>
<message>
<source>The zones, with each quantity, its standard deviation and its 90% interval. Areas are in m² on the ground.</source>
<translation>Las zonas, con cada cantidad, su desviación estándar y su intervalo del 90%. Las áreas están en m² sobre el terreno.</translation>
</message>
<message>
<source>Give either a thickness or a thickness raster, not both.</source>
<translation>Indique un espesor o un ráster de espesor, no ambos.</translation>
</message>
<message>
<source>A mass needs a thickness. Give one, or leave the density unset.</source>
<translation>Una masa necesita un espesor. Indique uno, o deje la densidad sin definir.</translation>
</message>
<message>
<source>The volume and the mass are those over a threshold. Give one, or leave the thickness unset.</source>
<translation>El volumen y la masa son los que superan un umbral. Indique uno, o deje el espesor sin definir.</translation>
</message>
<message>
<source>{count} {count:realization|realizations}, with seed {seed}.</source>
<translation>{count} {count:realización|realizaciones}, con la semilla {seed}.</translation>
</message>
<message>
<source>{name} totals</source>
<translation>{name}: totales</translation>
</message>
<message>
<source>The samples enclose no area. Give zones or a mask.</source>
<translation>Las muestras no encierran ningún área. Indique zonas o una máscara.</translation>
</message>
<message>
<source>the samples' outline</source>
<translation>el contorno de las muestras</translation>
</message>
<message>
<source>No zone lies within the mask and the extent. Check each CRS.</source>
<translation>Ninguna zona está dentro de la máscara y la extensión. Revise cada SRC.</translation>
</message>
<message>
<source>Some zones overlap. All zones together count such ground once.</source>
<translation>Algunas zonas se solapan. El conjunto de las zonas cuenta ese terreno una vez.</translation>
</message>
<message>
<source>Grid: {grid}.</source>
<translation>Cuadrícula: {grid}.</translation>
</message>
<message>
<source>{count} {count:zone reaches|zones reach} past the mask or the extent. Only what lies within is counted.</source>
<translation>{count} {count:zona sobrepasa|zonas sobrepasan} la máscara o la extensión. Solo se cuenta lo que queda dentro.</translation>
</message>
<message>
<source>No cell of any zone could be simulated. Check the drift and each CRS.</source>
<translation>No se pudo simular ninguna celda de ninguna zona. Revise la deriva y cada SRC.</translation>
</message>
<message>
<source>The samples have no CRS, so their coordinates are taken for metres.</source>
<translation>Las muestras no tienen SRC, así que sus coordenadas se toman como metros.</translation>
</message>
<message>
<source>{count} {count:zone is|zones are} hardly larger than a cell, so the intervals are too wide. Run the small zones on their own, or give a smaller cell size.</source>
<translation>{count} {count:zona es apenas mayor|zonas son apenas mayores} que una celda, así que los intervalos son demasiado amplios. Ejecute las zonas pequeñas aparte, o indique celdas más pequeñas.</translation>
</message>
<message>
<source>Zones</source>
<translation>Zonas</translation>
</message>
<message>
<source>management zones,prescription,variable rate,k-means,cluster,classify,polygons,excavation</source>
<translation>zonas de manejo,prescripción,dosis variable,k-medias,agrupar,clasificar,polígonos,excavación</translation>
</message>
<message>
<source>Divides one or several maps into a few compact zones, as polygons.

Use it for a spreader or an excavator, which cannot follow every cell. Give the number of zones, to group the places that are alike in all maps, or give the values at which to divide the first map.</source>
<translation>Divide uno o varios mapas en unas pocas zonas compactas, como polígonos.

Úselo para una abonadora o una excavadora, que no pueden seguir cada celda. Indique el número de zonas, para agrupar los lugares que se parecen en todos los mapas, o los valores en los que dividir el primer mapa.</translation>
</message>
<message>
<source>Maps</source>
<translation>Mapas</translation>
</message>
<message>
<source>Such as the yields of several years, in any units. The zones take the cells and the CRS of the first, and cover the ground where all have values.</source>
<translation>Como los rendimientos de varios años, en cualquier unidad. Las zonas toman las celdas y el SRC del primero, y cubren el terreno donde todos tienen valores.</translation>
</message>
<message>
<source>Number of zones</source>
<translation>Número de zonas</translation>
</message>
<message>
<source>They are numbered as the first map rises. It is not used with breaks.</source>
<translation>Se numeran según crece el primer mapa. No se usa con cortes.</translation>
</message>
<message>
<source>Breaks</source>
<translation>Cortes</translation>
</message>
<message>
<source>Values that divide the first map, such as 200,500.</source>
<translation>Valores que dividen el primer mapa, como 200,500.</translation>
</message>
<message>
<source>Smallest area (m²)</source>
<translation>Área mínima (m²)</translation>
</message>
<message>
<source>A smaller patch joins its neighbour. Unset, 1% of the map, or 0.1% with breaks. With 0, every cell keeps its own zone.</source>
<translation>Una mancha menor se une a su vecina. Sin definir, el 1% del mapa, o el 0.1% con cortes. Con 0, cada celda conserva su zona.</translation>
</message>
<message>
<source>A polygon for each patch, with its zone, its area in m² and the mean of each map.</source>
<translation>Un polígono por mancha, con su zona, su área en m² y la media de cada mapa.</translation>
</message>
<message>
<source>Give at most {limit} breaks.</source>
<translation>Indique como máximo {limit} cortes.</translation>
</message>
<message>
<source>{area} m² over a break went to a lower zone. To keep all, give a smallest area of 0.</source>
<translation>{area} m² por encima de un corte pasaron a una zona inferior. Para conservarlo todo, dé un área mínima de 0.</translation>
</message>
<message>
<source>The maps have only {count} {count:zone|zones} with patches of the smallest area. For more, give a smaller one.</source>
<translation>Los mapas solo tienen {count} {count:zona|zonas} con manchas del área mínima. Para tener más, indique una menor.</translation>
</message>
<message>
<source>The field {field} is the mean of "{name}".</source>
<translation>El campo {field} es la media de "{name}".</translation>
</message>
<message>
<source>Zone {label}</source>
<translation>Zona {label}</translation>
</message>
<message>
<source>{name} zones</source>
<translation>Zonas de {name}</translation>
</message>
<message>
<source>Only the first band of "{name}" is used.</source>
<translation>Solo se usa la primera banda de "{name}".</translation>
</message>
<message>
<source>The first map has no CRS, so its unit is taken to be the metre.</source>
<translation>El primer mapa no tiene SRC, así que se toma el metro como su unidad.</translation>
</message>
<message>
<source>The map is large, so {step} × {step} cells count as one.</source>
<translation>El mapa es grande, así que {step} × {step} celdas cuentan como una.</translation>
</message>
<message>
<source>No cell has a value in every map. Check that they overlap, and each CRS.</source>
<translation>Ninguna celda tiene valor en todos los mapas. Revise que se solapen, y cada SRC.</translation>
</message>
<message>
<source>{count} {count:cell|cells} of the first map {count:has|have} no value in another, and so no zone.</source>
<translation>{count} {count:celda|celdas} del primer mapa no {count:tiene|tienen} valor en otro, y por tanto tampoco zona.</translation>
</message>
<message>
<source>No part of the map is as large as {smallest} m². Give a smaller area.</source>
<translation>Ninguna parte del mapa llega a {smallest} m². Indique un área menor.</translation>
</message>
<message>
<source>No patch is smaller than {smallest} m². For that, and to round the borders, {area} m² ({percent}%) went to a neighbouring zone.</source>
<translation>Ninguna mancha es menor que {smallest} m². Para ello, y para redondear los bordes, {area} m² ({percent}%) pasaron a una zona vecina.</translation>
</message>
<message>
<source>Islands under the smallest area, {area} m² in all, have no zone.</source>
<translation>Las islas menores que el área mínima, {area} m² en total, no tienen zona.</translation>
</message>
<message>
<source>Class {zone} has {area} m², but in no patch of the smallest area, so it is no zone. To keep it, give a smaller area.</source>
<translation>La clase {zone} tiene {area} m², pero en ninguna mancha del área mínima, así que no es una zona. Para conservarla, indique un área menor.</translation>
</message>
<message>
<source>mean {mean}</source>
<translation>media {mean}</translation>
</message>
<message>
<source>missing-value mark</source>
<translation>marca de valor ausente</translation>
</message>
<message>
<source>stray place</source>
<translation>lugar extraviado</translation>
</message>
<message>
<source>incomplete</source>
<translation>incompleta</translation>
</message>
<message>
<source>Clean samples</source>
<translation>Depurar muestras</translation>
</message>
<message>
<source>outliers,spikes,errors,filter,yield monitor,sensors,levelling,stripes</source>
<translation>valores atípicos,picos,errores,filtro,monitor de rendimiento,sensores,nivelación,franjas</translation>
</message>
<message>
<source>Marks the samples that are probably wrong, says why, and gives a layer without them.

Use it to see what Kriging corrects by itself, or to prepare a raw log for other tools. A lone value among sparse samples may be a real hot spot, so it is named but not suspect, unless you give outliers less weight.</source>
<translation>Marca las muestras que probablemente son erróneas, dice por qué, y da una capa sin ellas.

Úselo para ver lo que Kriging corrige por sí solo, o para preparar un registro bruto para otras herramientas. Un valor aislado entre muestras dispersas puede ser un foco real, así que se nombra pero no es sospechoso, salvo que dé menos peso a los valores atípicos.</translation>
</message>
<message>
<source>Checked samples</source>
<translation>Muestras revisadas</translation>
</message>
<message>
<source>Every sample, with what was found of it.</source>
<translation>Cada muestra, con lo que se halló de ella.</translation>
</message>
<message>
<source>Those that are not suspect.</source>
<translation>Las que no son sospechosas.</translation>
</message>
<message>
<source>Suspect samples</source>
<translation>Muestras sospechosas</translation>
</message>
<message>
<source>Counts are not checked. Leave the size field unset.</source>
<translation>Los conteos no se revisan. Deje el campo de tamaño sin definir.</translation>
</message>
<message>
<source>{name} checked</source>
<translation>{name}: revisado</translation>
</message>
<message>
<source>{name} clean</source>
<translation>{name}: depurado</translation>
</message>
<message>
<source>sound</source>
<translation>correcta</translation>
</message>
<message>
<source>{count} of the {total} samples {count:is|are} suspect.</source>
<translation>{count} de las {total} muestras {count:es sospechosa|son sospechosas}.</translation>
</message>
<message>
<source>Reason</source>
<translation>Motivo</translation>
</message>
<message>
<source>Before and after</source>
<translation>Antes y después</translation>
</message>
<message>
<source>As recorded</source>
<translation>Tal como se registró</translation>
</message>
<message>
<source>Corrected</source>
<translation>Corregido</translation>
</message>
<message>
<source>The automatic map without any drift, on one colour scale.</source>
<translation>El mapa automático sin deriva, en una misma escala de color.</translation>
</message>
<message>
<source>Describe samples</source>
<translation>Describir muestras</translation>
</message>
<message>
<source>histogram,statistics,outliers,skewness,duplicates,spacing,trend,explore</source>
<translation>histograma,estadísticas,valores atípicos,asimetría,duplicados,espaciado,tendencia,explorar</translation>
</message>
<message>
<source>Shows the samples' histogram, outliers, spacing and trends, and says what to try.

Use it first on new data. Its advice covers the transform, the trend and the lag width, and it notices non-detects, percentages, directions, compositions, gross errors and offsets. With a transform chosen, it describes the transformed values.</source>
<translation>Muestra el histograma, los valores atípicos, el espaciado y las tendencias de las muestras, y dice qué probar.

Úselo primero con datos nuevos. Aconseja sobre la transformación, la tendencia y el ancho de paso, y detecta no detectados, porcentajes, direcciones, composiciones, errores groseros y desfases. Con una transformación elegida, describe los valores transformados.</translation>
</message>
<message>
<source>Mean</source>
<translation>Media</translation>
</message>
<message>
<source>Declustered mean</source>
<translation>Media desagrupada</translation>
</message>
<message>
<source>Median</source>
<translation>Mediana</translation>
</message>
<message>
<source>Minimum</source>
<translation>Mínimo</translation>
</message>
<message>
<source>Maximum</source>
<translation>Máximo</translation>
</message>
<message>
<source>Skewness</source>
<translation>Asimetría</translation>
</message>
<message>
<source>Excess kurtosis</source>
<translation>Exceso de curtosis</translation>
</message>
<message>
<source>Outliers</source>
<translation>Valores atípicos</translation>
</message>
<message>
<source>Samples at the place of another</source>
<translation>Muestras en el lugar de otra</translation>
</message>
<message>
<source>Median distance to the nearest sample</source>
<translation>Distancia mediana a la muestra más cercana</translation>
</message>
<message>
<source>Suggested lag width</source>
<translation>Ancho de paso sugerido</translation>
</message>
<message>
<source>The values do not vary.</source>
<translation>Los valores no varían.</translation>
</message>
<message>
<source>There {count:is|are} {count} {count:sample|samples} of "{name}", with values {span}.</source>
<translation>Hay {count} {count:muestra|muestras} de "{name}", con valores {span}.</translation>
</message>
<message>
<source>The samples.</source>
<translation>Las muestras.</translation>
</message>
<message>
<source>Values</source>
<translation>Valores</translation>
</message>
<message>
<source>How many samples point each way.</source>
<translation>Cuántas muestras apuntan en cada dirección.</translation>
</message>
<message>
<source>Lower quartile</source>
<translation>Cuartil inferior</translation>
</message>
<message>
<source>Upper quartile</source>
<translation>Cuartil superior</translation>
</message>
<message>
<source>The histogram and the cumulative distribution.</source>
<translation>El histograma y la distribución acumulada.</translation>
</message>
<message>
<source>Places</source>
<translation>Lugares</translation>
</message>
<message>
<source>Distance unit</source>
<translation>Unidad de distancia</translation>
</message>
<message>
<source>Diagonal of the extent</source>
<translation>Diagonal de la extensión</translation>
</message>
<message>
<source>How far each sample is from the next.</source>
<translation>A qué distancia está cada muestra de la más cercana.</translation>
</message>
<message>
<source>Values far beyond the quartiles, or far from those of their neighbours.</source>
<translation>Valores muy alejados de los cuartiles, o de los valores de sus vecinos.</translation>
</message>
<message>
<source>Feature</source>
<translation>Objeto</translation>
</message>
<message>
<source>x</source>
<translation>x</translation>
</message>
<message>
<source>y</source>
<translation>y</translation>
</message>
<message>
<source>Value</source>
<translation>Valor</translation>
</message>
<message>
<source>Trend and drift</source>
<translation>Tendencia y deriva</translation>
</message>
<message>
<source>Against</source>
<translation>Frente a</translation>
</message>
<message>
<source>Slope</source>
<translation>Pendiente</translation>
</message>
<message>
<source>Intercept</source>
<translation>Ordenada en el origen</translation>
</message>
<message>
<source>R²</source>
<translation>R²</translation>
</message>
<message>
<source>The values against each coordinate and drift, with the least-squares line.</source>
<translation>Los valores frente a cada coordenada y deriva, con la recta de mínimos cuadrados.</translation>
</message>
<message>
<source>Share at or below</source>
<translation>Proporción acumulada</translation>
</message>
<message>
<source>R² = {r}</source>
<translation>R² = {r}</translation>
</message>
<message>
<source>Field "{name}" looks like flags for non-detects. If they belong to these values, choose it as the non-detect flag field.</source>
<translation>El campo "{name}" parece contener marcas de no detección. Si corresponden a estos valores, elíjalo como campo de marcas de no detección.</translation>
</message>
<message>
<source>Gross errors: Kriging will give less weight to values that their neighbours contradict ({reasons}). With a typed model, set the outliers to less weight. Clean samples shows them.</source>
<translation>Errores groseros: Kriging dará menos peso a los valores que sus vecinos contradicen ({reasons}). Con un modelo escrito, elija menos peso para los valores atípicos. Depurar muestras los muestra.</translation>
</message>
<message>
<source>{count} {count:value stands|values stand} out, and may be a hot spot or a mistake. Kriging keeps such values, unless you set the outliers to less weight.</source>
<translation>{count} {count:valor destaca|valores destacan}: puede tratarse de un foco o de un error. Kriging conserva esos valores, salvo que elija menos peso para los valores atípicos.</translation>
</message>
<message>
<source>Tracks: the {count} tracks have errors of their own, which Kriging will take out. If a field names the machine or the day, choose it as the source field.</source>
<translation>Pasadas: las {count} pasadas tienen errores propios, que Kriging eliminará. Si un campo nombra la máquina o el día, elíjalo como campo de origen.</translation>
</message>
<message>
<source>Import samples</source>
<translation>Importar muestras</translation>
</message>
<message>
<source>CSV,Excel,XLSX,ODS,GSLIB,Geo-EAS,text,table,points,spreadsheet</source>
<translation>CSV,Excel,XLSX,ODS,GSLIB,Geo-EAS,texto,tabla,puntos,hoja de cálculo</translation>
</message>
<message>
<source>Turns a text file or a spreadsheet into a point layer.

Use it for CSV and other delimited text, GSLIB and Geo-EAS files, XLSX and ODS. It finds the separator, the decimal mark, the header and the coordinate columns, and reads degrees, minutes and seconds. Where the file is ambiguous, it says so.</source>
<translation>Convierte un archivo de texto o una hoja de cálculo en una capa de puntos.

Úselo para CSV y otros textos delimitados, archivos GSLIB y Geo-EAS, XLSX y ODS. Detecta el delimitador, el separador decimal, el encabezado y las columnas de coordenadas, y lee grados, minutos y segundos. Si el archivo es ambiguo, lo avisa.</translation>
</message>
<message>
<source>Split the file, or remove the columns that you do not need.</source>
<translation>Divida el archivo, o quite las columnas que no necesite.</translation>
</message>
<message>
<source>Tables</source>
<translation>Tablas</translation>
</message>
<message>
<source>File</source>
<translation>Archivo</translation>
</message>
<message>
<source>A table with one row for each sample.</source>
<translation>Una tabla con una fila por muestra.</translation>
</message>
<message>
<source>All files</source>
<translation>Todos los archivos</translation>
</message>
<message>
<source>X column</source>
<translation>Columna X</translation>
</message>
<message>
<source>Easting or longitude. Unset, it is found by its name.</source>
<translation>Coordenada este o longitud. Si se omite, se busca por su nombre.</translation>
</message>
<message>
<source>Y column</source>
<translation>Columna Y</translation>
</message>
<message>
<source>Northing or latitude. Unset, it is found by its name.</source>
<translation>Coordenada norte o latitud. Si se omite, se busca por su nombre.</translation>
</message>
<message>
<source>CRS</source>
<translation>SRC</translation>
</message>
<message>
<source>That of the coordinates. Unset, longitude and latitude are taken as EPSG:4326, and other coordinates get none.</source>
<translation>El de las coordenadas. Si se omite, la longitud y la latitud se toman como EPSG:4326, y otras coordenadas quedan sin SRC.</translation>
</message>
<message>
<source>Missing-value marks</source>
<translation>Marcas de valor ausente</translation>
</message>
<message>
<source>Numbers or words that mean no value, such as -9999,n.d. Empty cells, NA, NULL, MISS and the like always do.</source>
<translation>Números o palabras que indican que no hay valor, como -9999,n.d. Las celdas vacías, NA, NULL, MISS y similares siempre lo indican.</translation>
</message>
<message>
<source>Decimal mark</source>
<translation>Separador decimal</translation>
</message>
<message>
<source>Needed only where the numbers do not show it, as in 1,234.</source>
<translation>Solo hace falta si no se deduce de los números, como en 1,234.</translation>
</message>
<message>
<source>Automatic</source>
<translation>Automático</translation>
</message>
<message>
<source>Point</source>
<translation>Punto</translation>
</message>
<message>
<source>Comma</source>
<translation>Coma</translation>
</message>
<message>
<source>Encoding</source>
<translation>Codificación</translation>
</message>
<message>
<source>Such as cp1252 or shift_jis. Unset, the file is read as UTF-8, or as its byte-order mark says.</source>
<translation>Por ejemplo, cp1252 o shift_jis. Si se omite, el archivo se lee como UTF-8, o según su marca de orden de bytes.</translation>
</message>
<message>
<source>Sheet</source>
<translation>Hoja</translation>
</message>
<message>
<source>Needed if several sheets hold tables.</source>
<translation>Hace falta si varias hojas contienen tablas.</translation>
</message>
<message>
<source>A point for each row, with all its columns.</source>
<translation>Un punto por fila, con todas sus columnas.</translation>
</message>
<message>
<source>The coordinates look like degrees, but the CRS is projected. Check it.</source>
<translation>Las coordenadas parecen grados, pero el SRC es proyectado. Revíselo.</translation>
</message>
<message>
<source>No CRS is given, so longitude and latitude are taken as EPSG:4326.</source>
<translation>No se indicó un SRC, así que la longitud y la latitud se toman como EPSG:4326.</translation>
</message>
<message>
<source>The columns are named as longitude and latitude, but their values are too large for degrees. The layer gets no CRS. If X and Y are swapped, give the columns.</source>
<translation>Las columnas tienen nombres de longitud y latitud, pero sus valores son demasiado grandes para ser grados. La capa queda sin SRC. Si X e Y están intercambiadas, indique las columnas.</translation>
</message>
<message>
<source>No CRS is given, so the layer has none. Give one to place it on a map.</source>
<translation>No se indicó un SRC, así que la capa no tiene ninguno. Indique uno para situarla en un mapa.</translation>
</message>
<message>
<source>The file is larger than {limit} bytes. Split it, or convert it with ogr2ogr.</source>
<translation>El archivo supera los {limit} bytes. Divídalo, o conviértalo con ogr2ogr.</translation>
</message>
<message>
<source>The file is not UTF-8, so {count} {count:letter is|letters are} lost, as in "{excerpt}". To keep {count:it|them}, give its encoding (ENCODING), which for Western European text is cp1252.</source>
<translation>El archivo no es UTF-8, así que se {count:pierde|pierden} {count} {count:letra|letras}, como en "{excerpt}". Para evitarlo, indique su codificación (ENCODING), que para texto de Europa occidental es cp1252.</translation>
</message>
<message>
<source>Variogram</source>
<translation>Variograma</translation>
</message>
<message>
<source>semivariogram,experimental,empirical,directional,correlogram,autocorrelation</source>
<translation>semivariograma,experimental,empírico,direccional,correlograma,autocorrelación</translation>
</message>
<message>
<source>Shows how the difference between samples grows with their distance.

Use it to see how far a value reaches, and to make the table that Fit variogram takes. With a trend or drift, it is the variogram of the least-squares residuals. Give azimuths such as 0,45,90,135 to look for anisotropy.</source>
<translation>Muestra cómo crece la diferencia entre muestras con su distancia.

Úselo para ver hasta dónde influye un valor, y para crear la tabla que usa Ajustar variograma. Con tendencia o deriva, es el variograma de los residuos de mínimos cuadrados. Indique azimuts como 0,45,90,135 para buscar anisotropía.</translation>
</message>
<message>
<source>Lag tolerance</source>
<translation>Tolerancia de paso</translation>
</message>
<message>
<source>A class takes pairs this far either side of its centre. Unset, half the lag width.</source>
<translation>Una clase toma los pares hasta esta distancia a cada lado de su centro. Si se omite, la mitad del ancho de paso.</translation>
</message>
<message>
<source>Number of time lags</source>
<translation>Número de pasos de tiempo</translation>
</message>
<message>
<source>With a time field: how many classes follow that of the same time.</source>
<translation>Con un campo de tiempo: cuántas clases siguen a la del mismo instante.</translation>
</message>
<message>
<source>Width of a time lag</source>
<translation>Anchura de un paso de tiempo</translation>
</message>
<message>
<source>In days, or the unit of a numeric time. Unset, the typical time between visits.</source>
<translation>En días, o en la unidad de un tiempo numérico. Sin valor, el tiempo típico entre visitas.</translation>
</message>
<message>
<source>Estimator</source>
<translation>Estimador</translation>
</message>
<message>
<source>Cressie-Hawkins is less swayed by outliers.</source>
<translation>Cressie-Hawkins es menos sensible a los valores atípicos.</translation>
</message>
<message>
<source>Matheron</source>
<translation>Matheron</translation>
</message>
<message>
<source>Cressie-Hawkins</source>
<translation>Cressie-Hawkins</translation>
</message>
<message>
<source>Azimuths</source>
<translation>Azimuts</translation>
</message>
<message>
<source>Directions in degrees clockwise from north, such as 30,120. Unset, all directions.</source>
<translation>Direcciones en grados, en sentido horario desde el norte, como 30,120. Si se omiten, todas las direcciones.</translation>
</message>
<message>
<source>Dips</source>
<translation>Inclinaciones</translation>
</message>
<message>
<source>For samples with a vertical coordinate, in degrees up from the horizontal. Unset, 0,90. Beside other dips, the vertical has its own lags, up to half the height.</source>
<translation>Para muestras con coordenada vertical, en grados hacia arriba desde la horizontal. Si se omiten, 0,90. Junto a otras inclinaciones, la vertical tiene sus propios pasos, hasta la mitad de la altura.</translation>
</message>
<message>
<source>Angle tolerance</source>
<translation>Tolerancia angular</translation>
</message>
<message>
<source>Degrees either side of each azimuth.</source>
<translation>Grados a cada lado de cada azimut.</translation>
</message>
<message>
<source>Bandwidth</source>
<translation>Ancho de banda</translation>
</message>
<message>
<source>How far a pair may lie to either side of the azimuth's line. Unset, no limit.</source>
<translation>Cuánto puede apartarse un par a cada lado de la línea del azimut. Si se omite, no hay límite.</translation>
</message>
<message>
<source>Most pairs</source>
<translation>Máximo de pares</translation>
</message>
<message>
<source>Past this many, the pairs of a random part of the samples are used.</source>
<translation>Si hay más, se usan los pares de una parte aleatoria de las muestras.</translation>
</message>
<message>
<source>Variogram table</source>
<translation>Tabla de variograma</translation>
</message>
<message>
<source>One row for each lag class.</source>
<translation>Una fila por clase de distancia.</translation>
</message>
<message>
<source>The values do not vary, so the variogram is 0 at every lag.</source>
<translation>Los valores no varían, así que el variograma es 0 en todos los pasos.</translation>
</message>
<message>
<source>The variogram over time takes all directions together. Leave the azimuths and dips unset. Fit by likelihood finds any anisotropy.</source>
<translation>El variograma en el tiempo reúne todas las direcciones. Deje sin valor los acimuts y los buzamientos. Ajustar por verosimilitud encuentra cualquier anisotropía.</translation>
</message>
<message>
<source>{name} variogram</source>
<translation>Variograma de {name}</translation>
</message>
<message>
<source>The semivariance goes from {first} at {near} to {last} at {far}, over {pairs} {pairs:pair|pairs} of {count} samples.</source>
<translation>La semivarianza va de {first} a {near} hasta {last} a {far}, en {pairs} pares de {count} muestras.</translation>
</message>
<message>
<source>It is that of the residuals from the trend and drift.</source>
<translation>Es la de los residuos de la tendencia y la deriva.</translation>
</message>
<message>
<source>The difference between two directions is their chord on the circle.</source>
<translation>La diferencia entre dos direcciones es su cuerda en el círculo.</translation>
</message>
<message>
<source>Covariance</source>
<translation>Covarianza</translation>
</message>
<message>
<source>The covariance and the correlogram: how alike samples are, by their distance. They fall as the variogram rises, and are about 0 beyond the range.</source>
<translation>La covarianza y el correlograma: cuánto se parecen las muestras según su distancia. Bajan cuando el variograma sube, y valen casi 0 más allá del alcance.</translation>
</message>
<message>
<source>Variogram cloud</source>
<translation>Nube variográfica</translation>
</message>
<message>
<source>semivariogram,pairs,outliers,h-scattergram,lines</source>
<translation>semivariograma,pares,valores atípicos,diagrama de dispersión h,líneas</translation>
</message>
<message>
<source>Draws each pair of samples as a line, with its distance and semivariance.

Use it to find outliers. Select the short lines with a high gamma: a bad sample is where many of them meet.</source>
<translation>Dibuja cada par de muestras como una línea, con su distancia y su semivarianza.

Úsela para encontrar valores atípicos. Seleccione las líneas cortas con gamma alto: donde se juntan muchas hay una muestra errónea.</translation>
</message>
<message>
<source>Past this many, each lag's largest differences and a random draw are kept.</source>
<translation>Si hay más, se conservan las mayores diferencias de cada paso y una selección aleatoria.</translation>
</message>
<message>
<source>Pairs</source>
<translation>Pares</translation>
</message>
<message>
<source>A line for each pair.</source>
<translation>Una línea por par.</translation>
</message>
<message>
<source>{name} pairs</source>
<translation>Pares de {name}</translation>
</message>
<message>
<source>Feature {feature} is in {count} of the {top} {top:pair that differs|pairs that differ} most for their distance. A sample that is in many of them is likely an outlier.</source>
<translation>El objeto {feature} está en {count} de los {top} pares que más difieren para su distancia. Una muestra que está en muchos de ellos probablemente es atípica.</translation>
</message>
<message>
<source>Cloud</source>
<translation>Nube</translation>
</message>
<message>
<source>Each dot is a pair, and the line is the mean by lag. Square roots, as in the Cressie-Hawkins estimator, keep outliers from hiding the rest.</source>
<translation>Cada punto es un par, y la línea es la media por paso. Las raíces cuadradas, como en el estimador de Cressie-Hawkins, evitan que los valores atípicos oculten el resto.</translation>
</message>
<message>
<source>Box plots of the spread within each lag: of the classical cloud, and of the robust one.</source>
<translation>Diagramas de caja de la dispersión en cada paso: de la nube clásica y de la robusta.</translation>
</message>
<message>
<source>Pairs by lag and direction</source>
<translation>Pares por paso y dirección</translation>
</message>
<message>
<source>h-scattergrams: the two values of each pair, for the shortest lags.</source>
<translation>Diagramas de dispersión h: los dos valores de cada par, para los pasos más cortos.</translation>
</message>
<message>
<source>Each pair at its lag vector, coloured by its semivariance.</source>
<translation>Cada par en su vector de separación, coloreado según su semivarianza.</translation>
</message>
<message>
<source>Pairs that differ most for their distance</source>
<translation>Pares que más difieren para su distancia</translation>
</message>
<message>
<source>Distance</source>
<translation>Distancia</translation>
</message>
<message>
<source>Semivariance</source>
<translation>Semivarianza</translation>
</message>
<message>
<source>Half the squared difference</source>
<translation>Mitad de la diferencia al cuadrado</translation>
</message>
<message>
<source>Square root of the difference</source>
<translation>Raíz cuadrada de la diferencia</translation>
</message>
<message>
<source>h = {h}, r = {r}</source>
<translation>h = {h}, r = {r}</translation>
</message>
<message>
<source>Variogram map</source>
<translation>Mapa variográfico</translation>
</message>
<message>
<source>semivariogram,surface,anisotropy,direction,azimuth,ellipse</source>
<translation>semivariograma,superficie,anisotropía,dirección,azimut,elipse</translation>
</message>
<message>
<source>Shows the semivariance for every distance and direction, and measures the anisotropy.

Use it to see whether values are alike for longer in one direction: the low cells then form an ellipse. The raster's coordinates are lags east and north, with lag 0 in the middle, so it has no CRS.</source>
<translation>Muestra la semivarianza para cada distancia y dirección, y mide la anisotropía.

Úselo para ver si los valores se parecen hasta más lejos en una dirección: las celdas bajas forman entonces una elipse. Las coordenadas del ráster son separaciones hacia el este y el norte, con el 0 en el centro, así que no tiene SRC.</translation>
</message>
<message>
<source>The semivariance by lag vector.</source>
<translation>La semivarianza por vector de separación.</translation>
</message>
<message>
<source>Azimuth</source>
<translation>Azimut</translation>
</message>
<message>
<source>Anisotropy ratio</source>
<translation>Razón de anisotropía</translation>
</message>
<message>
<source>{name} variogram map</source>
<translation>Mapa variográfico de {name}</translation>
</message>
<message>
<source>The semivariance by lag, with north up. The ellipse has the fitted azimuth and ratio.</source>
<translation>La semivarianza por separación, con el norte arriba. La elipse tiene el azimut y la razón ajustados.</translation>
</message>
<message>
<source>0 Deliver</source>
<translation>0 Entregar</translation>
</message>
<message>
<source>1 Explore</source>
<translation>1 Explorar</translation>
</message>
<message>
<source>2 Model</source>
<translation>2 Modelar</translation>
</message>
<message>
<source>3 Predict</source>
<translation>3 Predecir</translation>
</message>
<message>
<source>4 Validate</source>
<translation>4 Validar</translation>
</message>
<message>
<source>5 Simulate</source>
<translation>5 Simular</translation>
</message>
<message>
<source>Use fewer samples in the search, or larger cells.</source>
<translation>Use menos muestras en la búsqueda, o celdas más grandes.</translation>
</message>
<message>
<source>Cancelled. No file was written or changed.</source>
<translation>Cancelado. No se escribió ni modificó ningún archivo.</translation>
</message>
<message>
<source>The computer ran out of memory.</source>
<translation>El equipo se quedó sin memoria.</translation>
</message>
<message>
<source>Variokrige cannot append to "{path}". Write a new layer, and merge the two.</source>
<translation>Variokrige no puede añadir objetos a «{path}». Escriba una capa nueva y una las dos.</translation>
</message>
<message>
<source>The format of "{path}" cannot hold the values and their NoData. Use .tif, .gpkg, .nc, .asc or .img.</source>
<translation>El formato de «{path}» no puede guardar los valores y su valor sin datos. Use .tif, .gpkg, .nc, .asc o .img.</translation>
</message>
<message>
<source>The format of "{path}" cannot hold this output. Use one of: {known}.</source>
<translation>El formato de «{path}» no admite esta salida. Use uno de estos: {known}.</translation>
</message>
<message>
<source>A table cannot be added to "{path}". Use a GeoPackage, or give only a file name.</source>
<translation>No se puede añadir una tabla a «{path}». Use un GeoPackage, o indique solo un nombre de archivo.</translation>
</message>
<message>
<source>The output "{path}" is not a plain file. Give a file name.</source>
<translation>La salida «{path}» no es un archivo normal. Indique un nombre de archivo.</translation>
</message>
<message>
<source>Method</source>
<translation>Método</translation>
</message>
<message>
<source>Map</source>
<translation>Mapa</translation>
</message>
<message>
<source>Probabilities</source>
<translation>Probabilidades</translation>
</message>
<message>
<source>Drift</source>
<translation>Deriva</translation>
</message>
<message>
<source>Mean and transform</source>
<translation>Media y transformación</translation>
</message>
<message>
<source>Bounds</source>
<translation>Cotas</translation>
</message>
<message>
<source>Model</source>
<translation>Modelo</translation>
</message>
<message>
<source>Barriers</source>
<translation>Barreras</translation>
</message>
<message>
<source>Search</source>
<translation>Búsqueda</translation>
</message>
<message>
<source>Blocks</source>
<translation>Bloques</translation>
</message>
<message>
<source>Height or depth</source>
<translation>Altura o profundidad</translation>
</message>
<message>
<source>Time</source>
<translation>Tiempo</translation>
</message>
<message>
<source>Report</source>
<translation>Informe</translation>
</message>
<message>
<source>"{label}" is made as a temporary file. To keep it, give that output a name.</source>
<translation>«{label}» se crea como archivo temporal. Para conservarlo, dé un nombre a esa salida.</translation>
</message>
<message>
<source>The output "{path}" is also an input, or shares a file with one, and would overwrite it. Choose another name.</source>
<translation>La salida «{path}» es también una entrada, o comparte un archivo con una, y la sobrescribiría. Elija otro nombre.</translation>
</message>
<message>
<source>Two outputs, "{first}" and "{second}", would write to the same file. Give each its own name.</source>
<translation>Dos salidas, «{first}» y «{second}», escribirían en el mismo archivo. Dé a cada una su propio nombre.</translation>
</message>
<message>
<source>"{path}" is a part of "{other}". Choose another name.</source>
<translation>«{path}» forma parte de «{other}». Elija otro nombre.</translation>
</message>
<message>
<source>A table cannot be added to "{path}", which is damaged or is not a database. Choose another file.</source>
<translation>No se puede añadir una tabla a «{path}», que está dañado o no es una base de datos. Elija otro archivo.</translation>
</message>
<message>
<source>"{path}" holds several tables, which this output would erase. Choose another name.</source>
<translation>«{path}» contiene varias tablas, que esta salida borraría. Elija otro nombre.</translation>
</message>
<message>
<source>"{table}" in "{path}" is a raster or a view. Choose another name for the table.</source>
<translation>«{table}» en «{path}» es un ráster o una vista. Elija otro nombre para la tabla.</translation>
</message>
<message>
<source>"{path}" holds several tables, so only the table "{table}" is written.</source>
<translation>«{path}» contiene varias tablas, así que solo se escribe la tabla «{table}».</translation>
</message>
<message>
<source>"{path}" could not be written ({reason}), and no file was changed. Close any program that has it open, or choose another name or format.</source>
<translation>No se pudo escribir «{path}» ({reason}) y no se modificó ningún archivo. Cierre el programa que lo tenga abierto, o elija otro nombre o formato.</translation>
</message>
<message>
<source>The run failed while it replaced its outputs, and these could not be put back: {names}. The old files are kept in {folders}.</source>
<translation>La ejecución falló mientras reemplazaba sus salidas, y estas no se pudieron restaurar: {names}. Los archivos antiguos se conservan en {folders}.</translation>
</message>
<message>
<source>"{path}" cannot be read ({reason}). Check the name.</source>
<translation>No se puede leer «{path}» ({reason}). Revise el nombre.</translation>
</message>
<message>
<source>"{path}" could not be written ({reason}), and no file was changed. Check that the disk has space.</source>
<translation>No se pudo escribir «{path}» ({reason}) y no se modificó ningún archivo. Compruebe que hay espacio en el disco.</translation>
</message>
<message>
<source>"{path}" could not be written ({reason}), and no file was changed. Check the name, that you may write to the folder, and that no program has the file open.</source>
<translation>No se pudo escribir «{path}» ({reason}) y no se modificó ningún archivo. Compruebe el nombre, que puede escribir en la carpeta y que ningún programa tiene abierto el archivo.</translation>
</message>
<message>
<source>"{path}" is read-only, or is not a file. Choose another name.</source>
<translation>«{path}» es de solo lectura o no es un archivo. Elija otro nombre.</translation>
</message>
<message>
<source>"{path}" cannot be replaced ({reason}). If it is open in QGIS, remove its layer from the project. Otherwise close the program that has it, or choose another name.</source>
<translation>No se puede reemplazar «{path}» ({reason}). Si está abierto en QGIS, quite su capa del proyecto. Si no, cierre el programa que lo usa, o elija otro nombre.</translation>
</message>
<message>
<source>The file cannot be read as "{encoding}". Give an encoding such as utf-8, cp1250 or shift_jis, or leave it unset.</source>
<translation>El archivo no se puede leer como «{encoding}». Indique una codificación como utf-8, cp1250 o shift_jis, u omítala.</translation>
</message>
<message>
<source>metres</source>
<translation>metros</translation>
</message>
<message>
<source>kilometres</source>
<translation>kilómetros</translation>
</message>
<message>
<source>feet</source>
<translation>pies</translation>
</message>
<message>
<source>US survey feet</source>
<translation>pies topográficos de EE. UU.</translation>
</message>
<message>
<source>degrees</source>
<translation>grados</translation>
</message>
<message>
<source>layer units</source>
<translation>unidades de la capa</translation>
</message>
<message>
<source>"{label}" is not given, or cannot be opened. Choose a layer, or a file that exists.</source>
<translation>«{label}» no se indicó o no se puede abrir. Elija una capa, o un archivo que exista.</translation>
</message>
<message>
<source>"{label}" must be a finite number.</source>
<translation>«{label}» debe ser un número finito.</translation>
</message>
<message>
<source>"{label}" is {value}. Give at least {limit}.</source>
<translation>«{label}» es {value}. Indique al menos {limit}.</translation>
</message>
<message>
<source>"{label}" is {value}. Give at most {limit}.</source>
<translation>«{label}» es {value}. Indique como máximo {limit}.</translation>
</message>
<message>
<source>"{label}" is "{value}". Give the number of one of its choices: {known}.</source>
<translation>«{label}» es «{value}». Indique el número de una de sus opciones: {known}.</translation>
</message>
<message>
<source>These marks mean no value: {marks}.</source>
<translation>Estas marcas significan que no hay valor: {marks}.</translation>
</message>
<message>
<source>Column "{name}" has {count} missing {count:value, which becomes|values, which become} NULL.</source>
<translation>La columna "{name}" tiene {count} {count:valor ausente, que pasa|valores ausentes, que pasan} a NULL.</translation>
</message>
<message>
<source>Line {line} has "{text}" in column "{name}", which could have decimals or thousands. Choose the decimal mark.</source>
<translation>La línea {line} tiene «{text}» en la columna «{name}», que podría tener decimales o miles. Elija el separador decimal.</translation>
</message>
<message>
<source>Kriging reads its non-detects as such.</source>
<translation>El kriging lee sus valores no detectados como tales.</translation>
</message>
<message>
<source>To krige it, write each non-detect with its limit, as in &lt;0.1.</source>
<translation>Para krigearla, escriba cada valor no detectado con su límite, como en &lt;0.1.</translation>
</message>
<message>
<source>If that means no value, give it as a missing-value mark.</source>
<translation>Si eso significa que no hay valor, indíquelo como marca de valor ausente.</translation>
</message>
<message>
<source>Column "{name}" is kept as text, because line {line} holds "{text}". {advice}</source>
<translation>La columna «{name}» se conserva como texto, porque la línea {line} contiene «{text}». {advice}</translation>
</message>
<message>
<source>Column "{name}" holds {mark} in {count} {count:row|rows}, which is kept as a number. If it means no value, give it as a missing-value mark.</source>
<translation>La columna "{name}" contiene {mark} en {count} {count:fila|filas}, que se conserva como número. Si significa sin valor, indíquelo como marca de valor ausente.</translation>
</message>
<message>
<source>The missing-value marks "{text}" can be read in several ways, because the file has decimal commas. Separate them with semicolons.</source>
<translation>Las marcas de valor ausente «{text}» pueden leerse de varias formas, porque el archivo tiene comas decimales. Sepárelas con punto y coma.</translation>
</message>
<message>
<source>Line {line} has "{text}" in the coordinate column "{name}". Write a number, or an angle such as 55°30'15"{side}.</source>
<translation>La línea {line} tiene «{text}» en la columna de coordenadas «{name}». Escriba un número, o un ángulo como 55°30'15"{side}.</translation>
</message>
<message>
<source>Line {line} has "{text}" in column "{name}". Write minutes or seconds from 0 to 60, or rename the column if it holds something else.</source>
<translation>La línea {line} tiene «{text}» en la columna «{name}». Escriba minutos o segundos de 0 a 60, o cambie el nombre de la columna si contiene otra cosa.</translation>
</message>
<message>
<source>Column "{part}" holds minutes or seconds, which are added to "{name}".</source>
<translation>La columna «{part}» contiene minutos o segundos, que se suman a «{name}».</translation>
</message>
<message>
<source>"{source}" says west or south, but column "{name}" has both signs (line {line}). Write west and south as negative numbers, and take the letter away.</source>
<translation>«{source}» indica oeste o sur, pero la columna «{name}» tiene ambos signos (línea {line}). Escriba el oeste y el sur como números negativos, y quite la letra.</translation>
</message>
<message>
<source>"{source}" says west or south, so {count} {count:value|values} of column "{name}" {count:is|are} made negative.</source>
<translation>«{source}» indica oeste o sur, así que {count} valores de la columna «{name}» pasan a ser negativos.</translation>
</message>
<message>
<source>"{source}" says west or south, and column "{name}" is negative already, so it is kept as it is.</source>
<translation>«{source}» indica oeste o sur, y la columna «{name}» ya es negativa, así que se deja como está.</translation>
</message>
<message>
<source>In "{name}", years of two digits are taken to run from 1969 to 2068, so "{text}" is {date}.</source>
<translation>En «{name}», se entiende que los años de dos cifras van de 1969 a 2068, así que «{text}» es {date}.</translation>
</message>
<message>
<source>Times in "{name}" that have a time zone are converted to UTC. Any others are taken to be in UTC.</source>
<translation>Los tiempos de «{name}» que tienen zona horaria se convierten a UTC. Los demás se toman como UTC.</translation>
</message>
<message>
<source>In "{name}", the date "{text}" does not show which number is the year. Write it in four digits, as in 2021-03-04. If it comes last, set "Order of day and month" (DATE_ORDER).</source>
<translation>En «{name}», la fecha «{text}» no muestra qué número es el año. Escríbalo con cuatro cifras, como en 2021-03-04. Si va al final, indique «Orden del día y el mes» (DATE_ORDER).</translation>
</message>
<message>
<source>In "{name}", "{first}" has the day first, and "{second}" the month. Write all dates as in 2021-03-04.</source>
<translation>En «{name}», «{first}» tiene primero el día, y «{second}» el mes. Escriba todas las fechas como 2021-03-04.</translation>
</message>
<message>
<source>The dates in "{name}" are read with the day first, as "{text}" shows.</source>
<translation>Las fechas de «{name}» se leen con el día primero, como muestra «{text}».</translation>
</message>
<message>
<source>The dates in "{name}" are read with the month first, as "{text}" shows.</source>
<translation>Las fechas de «{name}» se leen con el mes primero, como muestra «{text}».</translation>
</message>
<message>
<source>In "{name}", the date "{text}" is ambiguous: either the day or the month could come first. Set "Order of day and month" (DATE_ORDER), or write dates as in 2021-03-04.</source>
<translation>En «{name}», la fecha «{text}» es ambigua: puede ir primero el día o el mes. Indique «Orden del día y el mes» (DATE_ORDER), o escriba las fechas como 2021-03-04.</translation>
</message>
<message>
<source>No row of the file holds two or more numbers. Check that it is a table whose columns are separated by commas, semicolons, tabs, bars or spaces.</source>
<translation>Ninguna fila del archivo contiene dos o más números. Compruebe que es una tabla con columnas separadas por comas, puntos y comas, tabuladores, barras verticales o espacios.</translation>
</message>
<message>
<source>{count} {count:line|lines} above the table {count:is|are} left out.</source>
<translation>Se {count:omite|omiten} {count} {count:línea|líneas} sobre la tabla.</translation>
</message>
<message>
<source>The header in line {line} is one name short, and either the first column or the last could lack it. Add the name.</source>
<translation>Al encabezado de la línea {line} le falta un nombre, que podría ser el de la primera columna o el de la última. Añada el nombre.</translation>
</message>
<message>
<source>The header is one name short, so the first column is taken as the names of the rows, as R writes them. If that is wrong, name every column.</source>
<translation>Al encabezado le falta un nombre, así que la primera columna se toma como los nombres de las filas, tal como los escribe R. Si no es así, dé nombre a todas las columnas.</translation>
</message>
<message>
<source>Line {line} has {count} {count:cell|cells}, but the table has {width} {width:column|columns}. A decimal comma, a separator inside text or an empty cell may be the cause: put such text in quotes, or save the file with semicolons.</source>
<translation>La línea {line} tiene {count} celdas, pero la tabla tiene {width} columnas. La causa puede ser una coma decimal, un delimitador dentro de un texto o una celda vacía: ponga ese texto entre comillas, o guarde el archivo separado por punto y coma.</translation>
</message>
<message>
<source>{count} {count:line is a comment, and is|lines are comments, and are} left out (first: line {line}).</source>
<translation>{count} {count:línea es un comentario, y se omite|líneas son comentarios, y se omiten} (primera: línea {line}).</translation>
</message>
<message>
<source>{count} {count:row has|rows have} fewer cells than the header (first: line {line}). {count:Its|Their} last columns are taken as empty. Check that no earlier cell is missing.</source>
<translation>{count} {count:fila tiene|filas tienen} menos celdas que el encabezado (primera: línea {line}). Sus últimas columnas se toman como vacías. Revise que no falte una celda anterior.</translation>
</message>
<message>
<source>{count} {count:column has|columns have} no heading or a repeated one, and {count:is|are} named: {names}. Check that the other headings stand above their columns.</source>
<translation>{count} {count:columna no tiene|columnas no tienen} encabezado o lo {count:repite, y se llama|repiten, y se llaman}: {names}. Revise que los demás encabezados estén sobre sus columnas.</translation>
</message>
<message>
<source>The file has two tables side by side: "{left}" (column {first}) and "{right}" (column {second}) list the same names in different rows. Put each table in a file or a sheet of its own, and combine them with "Join attributes by field value".</source>
<translation>El archivo tiene dos tablas una junto a otra: «{left}» (columna {first}) y «{right}» (columna {second}) enumeran los mismos nombres en filas distintas. Ponga cada tabla en su propio archivo u hoja, y combínelas con «Unir atributos por valor de campo».</translation>
</message>
<message>
<source>The file has no header, so its columns are taken as x, y and z.</source>
<translation>El archivo no tiene encabezado, así que sus columnas se toman como x, y y z.</translation>
</message>
<message>
<source>{count} {count:row is|rows are} imported.</source>
<translation>Se {count:importa|importan} {count} {count:fila|filas}.</translation>
</message>
<message>
<source>The X and Y columns are given as "{x}" and "{y}". Give two of these: {known}.</source>
<translation>Se indicaron «{x}» y «{y}» como columnas X e Y. Indique dos de estas: {known}.</translation>
</message>
<message>
<source>No two columns are named like coordinates. Give the X and Y columns; the file has: {known}.</source>
<translation>No hay dos columnas con nombre de coordenadas. Indique las columnas X e Y; el archivo tiene: {known}.</translation>
</message>
<message>
<source>The file has several pairs of coordinates ({pairs}). Give the X and Y columns.</source>
<translation>El archivo tiene varios pares de coordenadas ({pairs}). Indique las columnas X e Y.</translation>
</message>
<message>
<source>The coordinates are "{x}" and "{y}".</source>
<translation>Las coordenadas son «{x}» y «{y}».</translation>
</message>
<message>
<source>The file has several pairs of coordinates ({pairs}), and "{x}" and "{y}" are used. For another pair, give the X and Y columns.</source>
<translation>El archivo tiene varios pares de coordenadas ({pairs}), y se usan «{x}» y «{y}». Para otro par, indique las columnas X e Y.</translation>
</message>
<message>
<source>No row has both coordinates. Check the X and Y columns.</source>
<translation>Ninguna fila tiene ambas coordenadas. Revise las columnas X e Y.</translation>
</message>
<message>
<source>{count} {count:row has|rows have} no coordinates, and {count:is|are} left out (first: line {line}).</source>
<translation>{count} {count:fila no tiene|filas no tienen} coordenadas, y se {count:omite|omiten} (primera: línea {line}).</translation>
</message>
<message>
<source>Column "{name}" holds angles, which become decimal degrees.</source>
<translation>La columna «{name}» contiene ángulos, que se convierten en grados decimales.</translation>
</message>
<message>
<source>Line {line} is the header of a second table, with other columns. Put each table in a file or a sheet of its own.</source>
<translation>La línea {line} es el encabezado de una segunda tabla, con otras columnas. Ponga cada tabla en su propio archivo u hoja.</translation>
</message>
<message>
<source>{count} {count:row has|rows have} a coordinate such as {mark}, which means no value, and {count:is|are} left out (first: line {line}).</source>
<translation>{count} {count:fila tiene|filas tienen} una coordenada como {mark}, que significa sin valor, y se {count:omite|omiten} (primera: línea {line}).</translation>
</message>
<message>
<source>Line {line} is headed "{label}", so it is no sample. {count} such {count:row|rows} of totals or statistics {count:is|are} left out.</source>
<translation>La línea {line} empieza por "{label}", así que no es una muestra. Se {count:omite|omiten} {count} {count:fila|filas} de totales o estadísticas.</translation>
</message>
<message>
<source>{count} {count:row|rows} below the totals or statistics {count:is|are} kept (first: line {line}). Remove {count:it if it is no sample|them if they are no samples}.</source>
<translation>Se {count:conserva|conservan} {count} {count:fila|filas} bajo los totales o estadísticas (primera: línea {line}). {count:Quítela si no es una muestra|Quítelas si no son muestras}.</translation>
</message>
<message>
<source>The file is not text, or is UTF-16 without a byte-order mark. Choose a delimited text file or a spreadsheet, or save the file as UTF-8.</source>
<translation>El archivo no es texto, o es UTF-16 sin marca de orden de bytes. Elija un archivo de texto delimitado o una hoja de cálculo, o guarde el archivo como UTF-8.</translation>
</message>
<message>
<source>Line {line} opens a quote that does not close, or is far too long. Correct it.</source>
<translation>La línea {line} abre comillas que no se cierran, o es demasiado larga. Corríjala.</translation>
</message>
<message>
<source>Line {line} has {count} {count:value|values}, but the file's header declares {width}. Correct one or the other.</source>
<translation>La línea {line} tiene {count} valores, pero el encabezado del archivo declara {width}. Corrija la línea o el encabezado.</translation>
</message>
<message>
<source>The times in "{name}", such as "{text}", are taken as seasons, and each counts as its first year. If they are months, add a day, as in 2005-06-01.</source>
<translation>Los tiempos de «{name}», como «{text}», se toman como temporadas, y cada una cuenta como su primer año. Si son meses, añada un día, como en 2005-06-01.</translation>
</message>
<message>
<source>The numbers in "{name}" are read as dates: {text} is {date}.</source>
<translation>Los números de «{name}» se leen como fechas: {text} es {date}.</translation>
</message>
<message>
<source>The times in "{name}", such as {text}, are used as plain numbers. If they are a spreadsheet's serial dates, put "date" in the field's name. Write any other dates as in 2021-03-04.</source>
<translation>Los tiempos de «{name}», como {text}, se usan como simples números. Si son fechas de serie de una hoja de cálculo, ponga "date" en el nombre del campo. Escriba las demás fechas como 2021-03-04.</translation>
</message>
<message>
<source>The times are read from the names of the fields: "{name}" is {time}.</source>
<translation>Los tiempos se leen de los nombres de los campos: «{name}» es {time}.</translation>
</message>
<message>
<source>The names of the fields hold no dates or numbers, so they are taken as the equal steps 1 to {count}, from "{first}" to "{last}". Check their order.</source>
<translation>Los nombres de los campos no contienen fechas ni números, así que se toman como los pasos iguales 1 a {count}, de «{first}» a «{last}». Revise su orden.</translation>
</message>
<message>
<source>"{label}" is "{text}". The samples have dates, so give dates between commas, such as 2021-03-04, 2021-03-05T12:00, or a range such as 2021-01-01 to 2021-12-31 by 7 days.</source>
<translation>«{label}» es «{text}». Las muestras tienen fechas, así que dé fechas entre comas, como 2021-03-04, 2021-03-05T12:00, o un intervalo como 2021-01-01 to 2021-12-31 by 7 days.</translation>
</message>
<message>
<source>"{label}" has the range "{text}", which never reaches its end. Put the earlier time first, and give a step above 0.</source>
<translation>«{label}» tiene el intervalo «{text}», que nunca llega a su fin. Ponga primero el tiempo anterior, y dé un paso mayor que 0.</translation>
</message>
<message>
<source>The spreadsheet cannot be read ({reason}). Save it again, as XLSX or CSV.</source>
<translation>No se puede leer la hoja de cálculo ({reason}). Guárdela de nuevo, como XLSX o CSV.</translation>
</message>
<message>
<source>Give the name of the sheet that holds the samples. The file has: {known}.</source>
<translation>Indique el nombre de la hoja que contiene las muestras. El archivo tiene: {known}.</translation>
</message>
<message>
<source>Sheet "{name}" is read.</source>
<translation>Se lee la hoja «{name}».</translation>
</message>
<message>
<source>The workbook's formulas were never calculated, so their cells may read as 0 or as empty. Open it in a spreadsheet program, recalculate it and save it.</source>
<translation>Las fórmulas del libro nunca se calcularon, así que sus celdas pueden leerse como 0 o como vacías. Ábralo en un programa de hojas de cálculo, recalcúlelo y guárdelo.</translation>
</message>
<message>
<source>{count} {count:text|texts} in "{path}" {count:starts|start} like a formula. Each got a leading apostrophe, so that a spreadsheet shows it as text.</source>
<translation>{count} {count:texto|textos} de "{path}" {count:empieza|empiezan} como una fórmula. Se antepuso un apóstrofo, para que una hoja de cálculo lo muestre como texto.</translation>
</message>
<message>
<source>{count} {count:text|texts} in "{path}" {count:has|have} letters that the encoding {encoding} lacks, and these are lost. Choose UTF-8, or write a GeoPackage.</source>
<translation>{count} {count:texto|textos} de "{path}" {count:tiene|tienen} letras que faltan en la codificación {encoding}, y se pierden. Elija UTF-8, o escriba un GeoPackage.</translation>
</message>
<message>
<source>The samples have {count} classes of "{name}", and the limit is {limit}. Merge classes, or if it is a quantity, give it as a drift instead.</source>
<translation>Las muestras tienen {count} clases de «{name}», y el límite es {limit}. Agrupe clases o, si es una magnitud, indíquela como deriva.</translation>
</message>
<message>
<source>No sample has the class {label} of "{name}".</source>
<translation>Ninguna muestra tiene la clase {label} de «{name}».</translation>
</message>
<message>
<source>"{name}" has the value {value}, but class codes are whole numbers. Resample a class raster only by the nearest neighbour, and give a quantity as a drift.</source>
<translation>«{name}» tiene el valor {value}, pero los códigos de clase son números enteros. Remuestree un ráster de clases solo por vecino más próximo, e indique una magnitud como deriva.</translation>
</message>
<message>
<source>The raster "{name}" has {count} bands, and only the first is used.</source>
<translation>El ráster «{name}» tiene {count} bandas, y solo se usa la primera.</translation>
</message>
<message>
<source>Field "{field}" holds text, but the raster "{name}" holds codes. Use a field of those codes, or leave the class fields unset.</source>
<translation>El campo «{field}» contiene texto, pero el ráster «{name}» contiene códigos. Use un campo con esos códigos, o deje sin definir los campos de clases.</translation>
</message>
<message>
<source>Contour</source>
<translation>Isolínea</translation>
</message>
<message>
<source>Error exceeds the contour interval</source>
<translation>El error supera el intervalo</translation>
</message>
<message>
<source>{crs} measures angles in a unit other than degrees. Reproject the layer.</source>
<translation>{crs} mide los ángulos en una unidad distinta del grado. Reproyecte la capa.</translation>
</message>
<message>
<source>"{layer}" is labelled {crs}, in degrees, but its x reaches {x} and its y {y}. Assign the CRS that the coordinates are really in, or swap x and y.</source>
<translation>«{layer}» tiene asignado {crs}, en grados, pero su x llega a {x} y su y a {y}. Asigne el SRC real de las coordenadas, o intercambie x e y.</translation>
</message>
<message>
<source>Only one of "{layer}" and the samples has a CRS, so their coordinates are taken to be the same. If they are not, assign the CRS.</source>
<translation>Entre "{layer}" y las muestras, solo una capa tiene SRC, así que se supone que sus coordenadas son las mismas. Si no lo son, asigne el SRC.</translation>
</message>
<message>
<source>The samples have no CRS, so their coordinates are taken as planar. If they are longitude and latitude, assign a CRS such as EPSG:4326.</source>
<translation>Las muestras no tienen SRC, así que sus coordenadas se toman como planas. Si son longitud y latitud, asigne un SRC como EPSG:4326.</translation>
</message>
<message>
<source>At the samples, the scale of {crs} makes distances {scale} times the true ones, and so ranges too. For true distances, reproject to a local CRS or to EPSG:4326.</source>
<translation>En las muestras, la escala de {crs} hace que las distancias sean {scale} veces las reales, y también los alcances. Para obtener distancias reales, reproyecte a un SRC local o a EPSG:4326.</translation>
</message>
<message>
<source>"{path}" would share its .prj file with "{other}", which has another CRS. Choose another name.</source>
<translation>«{path}» compartiría su archivo .prj con «{other}», que tiene otro SRC. Elija otro nombre.</translation>
</message>
<message>
<source>Coordinates cannot be converted from {source} to {target}. Give the layers the same CRS.</source>
<translation>No se pueden convertir las coordenadas de {source} a {target}. Use el mismo SRC en las capas.</translation>
</message>
<message>
<source>{count} {count:value|values} of "{name}" {count:is|are} marked J, for estimated, and used as measured.</source>
<translation>{count} {count:valor|valores} de "{name}" {count:lleva|llevan} la marca J, de estimado, y se {count:usa como medido|usan como medidos}.</translation>
</message>
<message>
<source>The flags in "{name}" must mark the limits in another field, of measured values. Leave the field of flags unset, or choose another.</source>
<translation>Las marcas de "{name}" deben señalar los límites de otro campo, de valores medidos. Deje sin definir el campo de marcas, o elija otro.</translation>
</message>
<message>
<source>Field "{name}" holds the unknown flag "{text}" at feature {feature}. Write &lt;, U, ND or true below a limit, &gt; above one, and leave measured values empty.</source>
<translation>El campo "{name}" contiene la marca desconocida "{text}" en el objeto {feature}. Escriba &lt;, U, ND o true por debajo de un límite, &gt; por encima, y deje vacíos los valores medidos.</translation>
</message>
<message>
<source>Field "{name}" holds dates or times. Choose a field of numbers.</source>
<translation>El campo «{name}» contiene fechas u horas. Elija un campo de números.</translation>
</message>
<message>
<source>Field "{name}" holds "{text}" at feature {feature}, which could have decimals or thousands. Convert the field to numbers, or write it without thousands separators.</source>
<translation>El campo «{name}» contiene «{text}» en el objeto {feature}, que podría tener decimales o miles. Convierta el campo en números, o escríbalo sin separadores de miles.</translation>
</message>
<message>
<source>Field "{name}" holds "{text}" at feature {feature}, a non-detect without its limit. Replace it with the limit from the laboratory's report, as in &lt;0.1. Or enter the limit as a number, and choose a non-detect flag field.</source>
<translation>El campo «{name}» contiene «{text}» en el objeto {feature}, un valor no detectado sin su límite. Sustitúyalo por el límite del informe del laboratorio, como en &lt;0.1. O escriba el límite como número y elija un campo que señale los no detectados.</translation>
</message>
<message>
<source>Field "{name}" holds "{text}" at feature {feature}, which is not a number. Replace it with a number or with NULL. A value below a detection limit needs that limit, as in &lt;0.1.</source>
<translation>El campo "{name}" contiene "{text}" en el objeto {feature}, que no es un número. Sustitúyalo por un número o por NULL. Un valor bajo un límite de detección necesita ese límite, como en &lt;0.1.</translation>
</message>
<message>
<source>"{layer}" is a table without geometry. Turn it into points with Import samples (variokrige:importsamples).</source>
<translation>«{layer}» es una tabla sin geometría. Conviértala en puntos con Importar muestras (variokrige:importsamples).</translation>
</message>
<message>
<source>"{layer}" holds lines or polygons, not points. Make points first, with Centroids or Extract vertices.</source>
<translation>«{layer}» contiene líneas o polígonos, no puntos. Cree antes los puntos, con Centroides o Extraer vértices.</translation>
</message>
<message>
<source>"{layer}" mixes lines with other shapes (first: feature {feature}). Keep one kind, with Filter by geometry type.</source>
<translation>«{layer}» mezcla líneas con otras formas (primero: objeto {feature}). Conserve un solo tipo, con Filtrar por tipo de geometría.</translation>
</message>
<message>
<source>"{layer}" is not a polygon layer. Choose one that is.</source>
<translation>«{layer}» no es una capa de polígonos. Elija una que lo sea.</translation>
</message>
<message>
<source>Feature {feature} of "{layer}" cannot be converted to {crs}. Clip the layer to the area of the samples, and check its CRS.</source>
<translation>El objeto {feature} de «{layer}» no se puede convertir a {crs}. Corte la capa al área de las muestras y revise su SRC.</translation>
</message>
<message>
<source>"{layer}" holds neither lines nor polygons. Choose a layer that does as the barriers.</source>
<translation>"{layer}" no contiene líneas ni polígonos. Elija como barreras una capa que los tenga.</translation>
</message>
<message>
<source>"{layer}" has no lines or polygons. Check its filter and selection.</source>
<translation>"{layer}" no tiene líneas ni polígonos. Revise su filtro y su selección.</translation>
</message>
<message>
<source>{count} polygons of "{layer}" are not valid, as when a ring crosses itself, and are mended.</source>
<translation>{count} polígonos de "{layer}" no son válidos, como cuando un anillo se cruza a sí mismo, y se reparan.</translation>
</message>
<message>
<source>The polygons of "{layer}" cannot be joined. Run Fix geometries on them.</source>
<translation>Los polígonos de "{layer}" no se pueden unir. Aplíqueles Corregir geometrías.</translation>
</message>
<message>
<source>"{layer}" has {count} vertices, and is simplified to within {distance}. To keep its detail, clip it to the area of the samples.</source>
<translation>"{layer}" tiene {count} vértices y se simplifica con una tolerancia de {distance}. Para conservar su detalle, recórtela a la zona de las muestras.</translation>
</message>
<message>
<source>"{layer}" has too many shapes to keep to {limit} vertices. Clip it to the area of the samples, or leave out the smallest.</source>
<translation>"{layer}" tiene demasiadas formas para quedar en {limit} vértices. Recórtela a la zona de las muestras u omita las más pequeñas.</translation>
</message>
<message>
<source>The raster "{name}" is a service or a virtual layer. Export it as a GeoTIFF, and use that.</source>
<translation>El ráster «{name}» es un servicio o una capa virtual. Expórtelo como GeoTIFF y use ese archivo.</translation>
</message>
<message>
<source>The raster "{name}" has {count} bands, and only the first is used. To use them all, set "Drift bands" (DRIFT_BANDS) to all.</source>
<translation>El ráster «{name}» tiene {count} bandas, y solo se usa la primera. Para usarlas todas, elija todas en «Bandas de deriva» (DRIFT_BANDS).</translation>
</message>
<message>
<source>The raster "{name}" is placed only by control points, so its cells form no regular grid. Run Warp (reproject) on it, and use the result.</source>
<translation>El ráster «{name}» solo está situado por puntos de control, así que sus celdas no forman una malla regular. Aplíquele Combar (reproyectar) y use el resultado.</translation>
</message>
<message>
<source>The raster "{name}" cannot be read ({reason}). Export it as a GeoTIFF, and use that.</source>
<translation>No se puede leer el ráster «{name}» ({reason}). Expórtelo como GeoTIFF y use ese archivo.</translation>
</message>
<message>
<source>"{path}" would have {count} bands, and the limit is {limit}. Ask for fewer levels or realizations, or skip this output.</source>
<translation>«{path}» tendría {count} bandas, y el límite es {limit}. Pida menos niveles o realizaciones, u omita esta salida.</translation>
</message>
<message>
<source>"{path}" would have {count} bands of {cells} cells, and the limit is {limit} values in all. Give larger cells or a smaller extent, or ask for fewer bands, such as times, levels or realizations.</source>
<translation>«{path}» tendría {count} bandas de {cells} celdas, y el límite es de {limit} valores en total. Indique celdas mayores o una extensión menor, o pida menos bandas, como tiempos, niveles o realizaciones.</translation>
</message>
<message>
<source>The format of "{path}" holds one band, and this output has {count}. Use .tif or .nc.</source>
<translation>El formato de «{path}» admite una banda, y esta salida tiene {count}. Use .tif o .nc.</translation>
</message>
<message>
<source>The format of "{path}" holds only grids with north at the top. Use .tif.</source>
<translation>El formato de «{path}» solo admite mallas con el norte arriba. Use .tif.</translation>
</message>
<message>
<source>"{layer}" has no field "{name}". Its fields are: {known}.</source>
<translation>«{layer}» no tiene el campo «{name}». Sus campos son: {known}.</translation>
</message>
<message>
<source>No</source>
<translation>No</translation>
</message>
<message>
<source>Yes</source>
<translation>Sí</translation>
</message>
<message>
<source>{low} to {high}</source>
<translation>{low} a {high}</translation>
</message>
<message>
<source>Field "{name}" holds "{text}" at feature {feature}, which is no date that exists, and no number. Write dates as in 2021-03-04 or 2021-03-04T09:40.</source>
<translation>El campo «{name}» contiene «{text}» en el objeto {feature}, que no es una fecha que exista ni un número. Escriba las fechas como 2021-03-04 o 2021-03-04T09:40.</translation>
</message>
<message>
<source>This QGIS drops time zones as it reads a file, so the times in "{name}" are taken as they stand. If their zones differ, as round a change to summer time, store them as text or in UTC, or use QGIS 3.30 or later.</source>
<translation>Este QGIS descarta las zonas horarias al leer un archivo, así que los tiempos de «{name}» se toman tal cual. Si sus zonas difieren, como en torno al cambio al horario de verano, guárdelos como texto o en UTC, o use QGIS 3.30 o posterior.</translation>
</message>
<message>
<source>The bands of "{name}" run from {first} to {last}, and no sample has one of their dates. Choose a raster of the samples' dates, or one with a single band.</source>
<translation>Las bandas de «{name}» van de {first} a {last}, y ninguna muestra tiene una de sus fechas. Elija un ráster de las fechas de las muestras, o uno de una sola banda.</translation>
</message>
<message>
<source>The format of "{path}" holds only longitude and latitude, and the layer has no CRS. Assign one, or write a GeoPackage.</source>
<translation>El formato de «{path}» solo admite longitud y latitud, y la capa no tiene SRC. Asígnele uno, o escriba un GeoPackage.</translation>
</message>
<message>
<source>The format of "{path}" holds the fields, but no geometry.</source>
<translation>El formato de «{path}» guarda los campos, pero no la geometría.</translation>
</message>
<message>
<source>Programs will read the coordinates in "{path}" as degrees, because they have no CRS that its format can name. Use a CRS with an EPSG code, or write a shapefile.</source>
<translation>Los programas leerán las coordenadas de «{path}» como grados, porque no tienen un SRC que su formato pueda nombrar. Use un SRC con código EPSG, o escriba un shapefile.</translation>
</message>
<message>
<source>The format of "{path}" cannot name this CRS, so the file has none. Write a GeoPackage.</source>
<translation>El formato de «{path}» no puede nombrar este SRC, así que el archivo no tiene ninguno. Escriba un GeoPackage.</translation>
</message>
<message>
<source>Multipoints are split into their points, which adds {count} {count:feature|features}.</source>
<translation>Los multipuntos se dividen en sus puntos, lo que añade {count} {count:objeto|objetos}.</translation>
</message>
<message>
<source>Feature {feature} of "{layer}" is gone, so the layer changed during the run. Run again.</source>
<translation>El objeto {feature} de «{layer}» ya no existe, así que la capa cambió durante la ejecución. Vuelva a ejecutar.</translation>
</message>
<message>
<source>A shapefile keeps 15 decimals, too few for "{name}". Write a GeoPackage.</source>
<translation>Un shapefile guarda 15 decimales, muy pocos para «{name}». Guarde como GeoPackage.</translation>
</message>
<message>
<source>"{label}" could not be written ({reason}). Its table may be incomplete, but no file was changed.</source>
<translation>No se pudo escribir «{label}» ({reason}). Su tabla puede estar incompleta, pero no se modificó ningún archivo.</translation>
</message>
<message>
<source>There is already a field "{wanted}", so the new one is "{name}".</source>
<translation>Ya existe un campo «{wanted}», así que el nuevo se llama «{name}».</translation>
</message>
<message>
<source>Define model</source>
<translation>Definir modelo</translation>
</message>
<message>
<source>semivariogram,variogram,manual,nugget,sill,range,nested,anisotropy</source>
<translation>semivariograma,variograma,manual,pepita,meseta,alcance,anidado,anisotropía</translation>
</message>
<message>
<source>Makes a model file from numbers that you know.

Use it for a model from a report or from other software. To nest structures, run it again and add to the file that it made. The range is where the structure levels off, as in ArcGIS: for the exponential family, three times gstat's.</source>
<translation>Crea un archivo de modelo con números que ya conoce.

Úselo para un modelo de un informe o de otro programa. Para anidar estructuras, ejecútelo de nuevo y añádalas al archivo creado. El alcance es donde la estructura se estabiliza, como en ArcGIS: en la familia exponencial, el triple que en gstat.</translation>
</message>
<message>
<source>Family</source>
<translation>Familia</translation>
</message>
<message>
<source>The shape of the structure.</source>
<translation>La forma de la estructura.</translation>
</message>
<message>
<source>Partial sill</source>
<translation>Meseta parcial</translation>
</message>
<message>
<source>The variance that this structure adds; for the linear and power families, the slope.</source>
<translation>La varianza que aporta esta estructura; en las familias lineal y potencia, la pendiente.</translation>
</message>
<message>
<source>Range</source>
<translation>Alcance</translation>
</message>
<message>
<source>Where the structure levels off, in the samples' unit, or metres for longitude and latitude. The nugget, linear and power families have none.</source>
<translation>Donde la estructura se estabiliza, en la unidad de las muestras, o en metros para longitud y latitud. Las familias pepita, lineal y potencia no lo tienen.</translation>
</message>
<message>
<source>Nugget</source>
<translation>Pepita</translation>
</message>
<message>
<source>Added to the model along with the structure.</source>
<translation>Se añade al modelo junto con la estructura.</translation>
</message>
<message>
<source>The direction of the longest range, clockwise from north.</source>
<translation>La dirección del mayor alcance, en sentido horario desde el norte.</translation>
</message>
<message>
<source>The shortest range over the longest; 0 is zonal.</source>
<translation>El menor alcance dividido por el mayor; 0 es zonal.</translation>
</message>
<message>
<source>Smoothness</source>
<translation>Suavidad</translation>
</message>
<message>
<source>For the Matérn family.</source>
<translation>Para la familia Matérn.</translation>
</message>
<message>
<source>Exponent</source>
<translation>Exponente</translation>
</message>
<message>
<source>For the power and stable families.</source>
<translation>Para las familias potencia y estable.</translation>
</message>
<message>
<source>Period</source>
<translation>Periodo</translation>
</message>
<message>
<source>For the damped cosine.</source>
<translation>Para el coseno amortiguado.</translation>
</message>
<message>
<source>Dip</source>
<translation>Inclinación</translation>
</message>
<message>
<source>In 3D: degrees that the long axis points upwards.</source>
<translation>En 3D: grados que el eje mayor apunta hacia arriba.</translation>
</message>
<message>
<source>Plunge</source>
<translation>Giro</translation>
</message>
<message>
<source>In 3D: degrees of roll about the long axis.</source>
<translation>En 3D: grados de giro alrededor del eje mayor.</translation>
</message>
<message>
<source>Vertical ratio</source>
<translation>Razón vertical</translation>
</message>
<message>
<source>In 3D: the vertical range over the longest.</source>
<translation>En 3D: el alcance vertical dividido por el mayor.</translation>
</message>
<message>
<source>Model to add to</source>
<translation>Modelo al que añadir</translation>
</message>
<message>
<source>Its structures are kept.</source>
<translation>Sus estructuras se conservan.</translation>
</message>
<message>
<source>This family takes no "{label}", so it is not used.</source>
<translation>Esta familia no admite «{label}», así que no se usa.</translation>
</message>
<message>
<source>The model to add to is one over time. Copy its text, and add the structure in space(…) or time(…).</source>
<translation>El modelo que se amplía es un modelo en el tiempo. Copie su texto y añada la estructura en space(…) o time(…).</translation>
</message>
<message>
<source>The variogram of the model.</source>
<translation>El variograma del modelo.</translation>
</message>
<message>
<source>Fit by likelihood</source>
<translation>Ajustar por verosimilitud</translation>
</message>
<message>
<source>REML,maximum likelihood,automatic,semivariogram,variogram,model,DEM,drift</source>
<translation>REML,máxima verosimilitud,automático,semivariograma,variograma,modelo,MDE,DEM,deriva</translation>
</message>
<message>
<source>Fits a model straight to the samples, by restricted maximum likelihood.

It needs no lag classes, and fits the trend and drift along with the variogram. With the structures unset, it gives the automatic model that Kriging would use, as a file that you can keep. It takes any number of samples.</source>
<translation>Ajusta un modelo directamente a las muestras, por máxima verosimilitud restringida.

No necesita clases de distancia, y ajusta la tendencia y la deriva junto con el variograma. Si se omiten las estructuras, da el modelo automático que usaría Kriging, en un archivo que puede conservar. Admite cualquier número de muestras.</translation>
</message>
<message>
<source>Akaike information criterion</source>
<translation>Criterio de información de Akaike</translation>
</message>
<message>
<source>Fit variogram</source>
<translation>Ajustar variograma</translation>
</message>
<message>
<source>semivariogram,model,least squares,nugget,sill,range,anisotropy</source>
<translation>semivariograma,modelo,mínimos cuadrados,pepita,meseta,alcance,anisotropía</translation>
</message>
<message>
<source>Fits a model to a variogram table by weighted least squares.

Use it when you want the model to follow the points that you have seen. Leave the structures unset to rank the common families. A table with several azimuths also gives the anisotropy. For the best predictions, try Fit by likelihood.</source>
<translation>Ajusta un modelo a una tabla de variograma por mínimos cuadrados ponderados.

Úselo si quiere que el modelo siga los puntos que ha visto. Omita las estructuras para comparar las familias habituales. Una tabla con varios azimuts da también la anisotropía. Para obtener las mejores predicciones, pruebe Ajustar por verosimilitud.</translation>
</message>
<message>
<source>A table made by Variogram, or any with the columns distance, gamma and pairs.</source>
<translation>Una tabla creada por Variograma, o cualquiera con las columnas distance, gamma y pairs.</translation>
</message>
<message>
<source>Weights</source>
<translation>Pesos</translation>
</message>
<message>
<source>The default favours short distances, which matter most in kriging. Cressie's weights are pairs over the squared model.</source>
<translation>La opción predeterminada favorece las distancias cortas, las más importantes en el kriging. Los pesos de Cressie son los pares divididos por el cuadrado del modelo.</translation>
</message>
<message>
<source>Pairs / distance²</source>
<translation>Pares / distancia²</translation>
</message>
<message>
<source>Cressie</source>
<translation>Cressie</translation>
</message>
<message>
<source>Equal</source>
<translation>Iguales</translation>
</message>
<message>
<source>Weighted squared error</source>
<translation>Error cuadrático ponderado</translation>
</message>
<message>
<source>Extent</source>
<translation>Extensión</translation>
</message>
<message>
<source>The outer edge of the cells. Unset, that of the template, the mask or the samples.</source>
<translation>El borde exterior de las celdas. Si se omite, la del ráster de referencia, la máscara o las muestras.</translation>
</message>
<message>
<source>In the unit of the map's CRS. Unset, that of the template or the first drift raster, or a round size that gives about 250,000 cells, and more where little of the box is mapped.</source>
<translation>En la unidad del SRC del mapa. Si se omite, el del ráster de referencia o el del primer ráster de deriva, o un tamaño redondo que dé unas 250 000 celdas, y más si se cartografía poco del rectángulo.</translation>
</message>
<message>
<source>Template raster</source>
<translation>Ráster de referencia</translation>
</message>
<message>
<source>The map takes this raster's CRS and cells.</source>
<translation>El mapa toma el SRC y las celdas de este ráster.</translation>
</message>
<message>
<source>CRS of the map</source>
<translation>SRC del mapa</translation>
</message>
<message>
<source>Unset, that of the template, the first drift raster or the samples. Distances are always measured in the samples' CRS.</source>
<translation>Si se omite, el del ráster de referencia, el primer ráster de deriva o las muestras. Las distancias siempre se miden en el SRC de las muestras.</translation>
</message>
<message>
<source>Only cells whose centres lie in these polygons are computed.</source>
<translation>Solo se calculan las celdas cuyo centro está en estos polígonos.</translation>
</message>
<message>
<source>Clip the map</source>
<translation>Recortar el mapa</translation>
</message>
<message>
<source>The samples' outline follows a field or a corridor, with a margin of half their spacing. A mask or a domain goes first. Unset, the map fills its rectangle.</source>
<translation>El contorno de las muestras sigue una parcela o un corredor, con un margen de la mitad de su espaciado. Una máscara o un dominio tiene prioridad. Sin definir, el mapa llena su rectángulo.</translation>
</message>
<message>
<source>To the samples' outline</source>
<translation>Al contorno de las muestras</translation>
</message>
<message>
<source>The extent has no area. Give xmin,xmax,ymin,ymax, or leave it unset.</source>
<translation>La extensión no tiene área. Indique xmin,xmax,ymin,ymax, u omítala.</translation>
</message>
<message>
<source>Block size</source>
<translation>Tamaño de bloque</translation>
</message>
<message>
<source>Estimates the mean of a square of this side around each cell or point, which has a smaller variance. In the samples' unit, or metres for longitude and latitude.</source>
<translation>Estima la media de un cuadrado de este lado alrededor de cada celda o punto, que tiene menor varianza. En la unidad de las muestras, o en metros para longitud y latitud.</translation>
</message>
<message>
<source>Block height</source>
<translation>Altura del bloque</translation>
</message>
<message>
<source>In 3D. Unset, blocks are flat.</source>
<translation>En 3D. Si se omite, los bloques son planos.</translation>
</message>
<message>
<source>Points along a block's side</source>
<translation>Puntos por lado del bloque</translation>
</message>
<message>
<source>A block is the mean of this many by this many points. A polygon gets four times as many a side, up to 32.</source>
<translation>Un bloque es la media de una malla con este número de puntos por lado. Un polígono recibe cuatro veces más por lado, hasta 32.</translation>
</message>
<message>
<source>Levels</source>
<translation>Niveles</translation>
</message>
<message>
<source>In 3D: the vertical coordinates to map, such as 0,-5,-10 or 300 to 210 by -5. Each gets a band. Without a vertical coordinate field, the geometry's Z is used.</source>
<translation>En 3D: las coordenadas verticales del mapa, como 0,-5,-10 o 300 to 210 by -5. Cada una tiene su banda. Sin campo de coordenada vertical, se usa la Z de la geometría.</translation>
</message>
<message>
<source>The side of the square unit that is judged, such as a parcel. In the samples' unit, or metres for longitude and latitude.</source>
<translation>El lado de la unidad cuadrada que se evalúa, como una parcela. En la unidad de las muestras, o en metros para longitud y latitud.</translation>
</message>
<message>
<source>The filter of "{layer}" is not valid ({reason}). Correct it, or remove it.</source>
<translation>El filtro de «{layer}» no es válido ({reason}). Corríjalo o quítelo.</translation>
</message>
<message>
<source>Variance</source>
<translation>Varianza</translation>
</message>
<message>
<source>The expected squared error of each cell's estimate.</source>
<translation>El error cuadrático esperado de la estimación de cada celda.</translation>
</message>
<message>
<source>Quantiles</source>
<translation>Cuantiles</translation>
</message>
<message>
<source>Probabilities such as 0.1,0.9, whose quantiles you get. Unset, a quantile output has 0.05,0.5,0.95.</source>
<translation>Probabilidades como 0.1,0.9, cuyos cuantiles obtendrá. Sin valor, una salida de cuantiles tiene 0.05,0.5,0.95.</translation>
</message>
<message>
<source>Probability of exceeding the threshold</source>
<translation>Probabilidad de superar el umbral</translation>
</message>
<message>
<source>From 0 to 1. If you give a threshold and skip this, it is a temporary file.</source>
<translation>De 0 a 1. Si da un umbral y omite esta salida, es un archivo temporal.</translation>
</message>
<message>
<source>The typical error of each cell, in the data's units.</source>
<translation>El error típico de cada celda, en las unidades de los datos.</translation>
</message>
<message>
<source>Quantile bands</source>
<translation>Bandas de cuantiles</translation>
</message>
<message>
<source>One band for each quantile.</source>
<translation>Una banda por cuantil.</translation>
</message>
<message>
<source>Drift outside the sampled range</source>
<translation>Deriva fuera del rango muestreado</translation>
</message>
<message>
<source>1 where a drift lies outside its range at the samples, or no sample has the class, and 0 elsewhere.</source>
<translation>1 donde una deriva queda fuera de su rango en las muestras, o ninguna muestra tiene la clase, y 0 en el resto.</translation>
</message>
<message>
<source>The probability raster needs a threshold. Give one, or skip it.</source>
<translation>El ráster de probabilidad necesita un umbral. Indique uno, u omita esa salida.</translation>
</message>
<message>
<source>{name} estimate</source>
<translation>Estimación de {name}</translation>
</message>
<message>
<source>{name} variance</source>
<translation>Varianza de {name}</translation>
</message>
<message>
<source>{name} standard deviation</source>
<translation>Desviación estándar de {name}</translation>
</message>
<message>
<source>P({name} &gt; {threshold})</source>
<translation>P({name} &gt; {threshold})</translation>
</message>
<message>
<source>{name} quantile {level}</source>
<translation>Cuantil {level} de {name}</translation>
</message>
<message>
<source>quantile {level}</source>
<translation>cuantil {level}</translation>
</message>
<message>
<source>{name} drift extrapolated</source>
<translation>Deriva extrapolada de {name}</translation>
</message>
<message>
<source>Constant</source>
<translation>Constante</translation>
</message>
<message>
<source>Linear</source>
<translation>Lineal</translation>
</message>
<message>
<source>Quadratic</source>
<translation>Cuadrática</translation>
</message>
<message>
<source>None</source>
<translation>Ninguna</translation>
</message>
<message>
<source>Logarithm</source>
<translation>Logaritmo</translation>
</message>
<message>
<source>Square root</source>
<translation>Raíz cuadrada</translation>
</message>
<message>
<source>Box-Cox</source>
<translation>Box-Cox</translation>
</message>
<message>
<source>Normal score</source>
<translation>Puntuación normal</translation>
</message>
<message>
<source>One field for each drift raster, in the same order, used instead of reading the raster at the samples. A station's own height is often better than that of a coarse DEM. Without rasters, these fields are the drift.</source>
<translation>Un campo por cada ráster de deriva, en el mismo orden, que se usa en vez de leer el ráster en las muestras. La altura propia de una estación suele ser mejor que la de un MDE grueso. Sin rásteres, estos campos son la deriva.</translation>
</message>
<message>
<source>Class fields</source>
<translation>Campos de clases</translation>
</message>
<message>
<source>One field of codes for each class raster, in the same order, used instead of reading the raster at points. Without rasters they may hold text, and any targets need them too.</source>
<translation>Un campo de códigos por ráster de clases, en el mismo orden, que se usa en vez de leer el ráster en los puntos. Sin rásteres pueden contener texto, y los destinos también los necesitan.</translation>
</message>
<message>
<source>Shape of the drifts</source>
<translation>Forma de las derivas</translation>
</message>
<message>
<source>Automatic lets the drifts, and in 3D the depth, bend and differ by district as far as the samples bear that out. With a time field, it also lets their slopes change by date. A model that you type always has straight drifts.</source>
<translation>Automático deja que las derivas, y en 3D la profundidad, se curven y varíen por zonas en la medida en que las muestras lo respalden. Con un campo de tiempo, deja además que sus pendientes cambien con la fecha. Un modelo escrito a mano siempre tiene derivas rectas.</translation>
</message>
<message>
<source>Straight</source>
<translation>Recta</translation>
</message>
<message>
<source>Curved</source>
<translation>Curva</translation>
</message>
<message>
<source>Rasters that the variable follows, such as a DEM for temperature. They may have any CRS and cell size. Class codes and stacks of bands have their own advanced parameters.</source>
<translation>Rásteres a los que sigue la variable, como un MDE para la temperatura. Pueden tener cualquier SRC y tamaño de celda. Los códigos de clase y las pilas de bandas tienen sus propios parámetros avanzados.</translation>
</message>
<message>
<source>Reading of drift rasters</source>
<translation>Lectura de los rásteres de deriva</translation>
</message>
<message>
<source>Bilinear reading hides the cells of a drift raster that is coarser than the map.</source>
<translation>La lectura bilineal disimula las celdas de un ráster de deriva de menor resolución que el mapa.</translation>
</message>
<message>
<source>The cell that holds the point</source>
<translation>La celda que contiene el punto</translation>
</message>
<message>
<source>Bilinear</source>
<translation>Bilineal</translation>
</message>
<message>
<source>Drift bands</source>
<translation>Bandas de deriva</translation>
</message>
<message>
<source>Unset, the first. With all, up to 100 bands, rasters or fields may be nearly equal, and outnumber the samples. Those that explain little are shrunk away, and the report says which matter.</source>
<translation>Sin definir, la primera. Con todas, hasta 100 bandas, rásteres o campos pueden ser casi iguales y superar en número a las muestras. Los que explican poco se atenúan, y el informe dice cuáles importan.</translation>
</message>
<message>
<source>The first of each raster</source>
<translation>La primera de cada ráster</translation>
</message>
<message>
<source>All, weighed by the samples</source>
<translation>Todas, ponderadas según las muestras</translation>
</message>
<message>
<source>Class rasters</source>
<translation>Rásteres de clases</translation>
</message>
<message>
<source>Rasters of class codes, such as land cover or soil type. Each class gets its own mean, which is drawn towards the others' if it has few samples.</source>
<translation>Rásteres de códigos de clase, como la cobertura o el tipo de suelo. Cada clase recibe su propia media, que se acerca a la de las demás si tiene pocas muestras.</translation>
</message>
<message>
<source>Trend</source>
<translation>Tendencia</translation>
</message>
<message>
<source>A polynomial in x and y. Unset, it comes from the model file; failing that it is constant, unless the automatic model finds that a linear one predicts better.</source>
<translation>Un polinomio en x e y. Si se omite, se toma del archivo de modelo; en su defecto es constante, salvo que el modelo automático halle que una lineal predice mejor.</translation>
</message>
<message>
<source>Known mean</source>
<translation>Media conocida</translation>
</message>
<message>
<source>Gives simple kriging. With a transform, give the mean of the transformed values.</source>
<translation>Da lugar al kriging simple. Con una transformación, indique la media de los valores transformados.</translation>
</message>
<message>
<source>Transform</source>
<translation>Transformación</translation>
</message>
<message>
<source>For skewed values. The model is that of the transformed values, and results are in the data's units. Unset, it comes from the model file, and without a model it is chosen automatically.</source>
<translation>Para valores asimétricos. El modelo es el de los valores transformados, y los resultados están en las unidades de los datos. Sin definir, viene del archivo de modelo, y sin modelo se elige automáticamente.</translation>
</message>
<message>
<source>Lower bound raster</source>
<translation>Ráster de cota inferior</translation>
</message>
<message>
<source>A surface that no result lies below, such as the base of an aquifer. It may have any CRS and cell size.</source>
<translation>Una superficie bajo la que no queda ningún resultado, como la base de un acuífero. Puede tener cualquier SRC y tamaño de celda.</translation>
</message>
<message>
<source>Upper bound raster</source>
<translation>Ráster de cota superior</translation>
</message>
<message>
<source>A surface that no result lies above, such as a DEM for a water table. It may be a drift raster too. Samples that lie above it are counted, and used as measured.</source>
<translation>Una superficie sobre la que no queda ningún resultado, como un MDE para un nivel freático. Puede ser también un ráster de deriva. Las muestras que quedan encima se cuentan, y se usan tal como se midieron.</translation>
</message>
<message>
<source>Cycle</source>
<translation>Ciclo</translation>
</message>
<message>
<source>For values that wrap round: 360 for directions, 180 for axes such as a strike, and 24 for hours. Midway between 350° and 10° is then 0°.</source>
<translation>Para valores que dan la vuelta: 360 para direcciones, 180 para ejes como un rumbo, y 24 para horas. El punto medio entre 350° y 10° es entonces 0°.</translation>
</message>
<message>
<source>Lower bound</source>
<translation>Cota inferior</translation>
</message>
<message>
<source>The least value that the variable can have, such as 0. No result lies below it.</source>
<translation>El menor valor que puede tener la variable, como 0. Ningún resultado queda por debajo.</translation>
</message>
<message>
<source>Upper bound</source>
<translation>Cota superior</translation>
</message>
<message>
<source>The greatest value that the variable can have, such as 100%. No result lies above it.</source>
<translation>El mayor valor que puede tener la variable, como 100%. Ningún resultado queda por encima.</translation>
</message>
<message>
<source>Values on a cycle have no size and no order, so "{setting}" has no meaning. Leave it or the cycle unset.</source>
<translation>Los valores de un ciclo no tienen tamaño ni orden, así que "{setting}" no tiene sentido. Deje sin definir ese ajuste o el ciclo.</translation>
</message>
<message>
<source>This tool adds and subtracts the values, which has no meaning on a cycle. It takes no cycle, and no model that was fitted with one. Map directions with Kriging.</source>
<translation>Esta herramienta suma y resta los valores, lo que no tiene sentido en un ciclo. No admite un ciclo, ni un modelo ajustado con uno. Cartografíe las direcciones con Kriging.</translation>
</message>
<message>
<source>From the model</source>
<translation>Del modelo</translation>
</message>
<message>
<source>Calibrated locally</source>
<translation>Calibrada localmente</translation>
</message>
<message>
<source>Variokrige models</source>
<translation>Modelos de Variokrige</translation>
</message>
<message>
<source>A model saved by a fit or by Define model. With neither a file nor a text, one is fitted automatically.</source>
<translation>Un modelo guardado por un ajuste o por Definir modelo. Sin archivo ni texto, se ajusta uno automáticamente.</translation>
</message>
<message>
<source>A model typed in, such as nugget(0.05) + spherical(0.6, 900). The numbers are the partial sill and the range.</source>
<translation>Un modelo escrito, como nugget(0.05) + spherical(0.6, 900). Los números son la meseta parcial y el alcance.</translation>
</message>
<message>
<source>Treat the nugget as measurement error</source>
<translation>Tratar la pepita como error de medición</translation>
</message>
<message>
<source>The map then shows the true value instead of a measurement of it: it has no spikes at the samples, and its variance is smaller by the nugget.</source>
<translation>El mapa presenta entonces el valor real en vez de su medición: no tiene picos en las muestras, y a su varianza se le resta la pepita.</translation>
</message>
<message>
<source>Source of the variance</source>
<translation>Origen de la varianza</translation>
</message>
<message>
<source>Calibrated locally, the error is widened or narrowed to match that of withheld samples nearby. Automatic does so for an automatic model, and not for one that you give.</source>
<translation>Calibrado localmente, el error se amplía o se reduce para igualar el de las muestras cercanas retenidas. Automático lo hace con un modelo automático, y no con uno que usted indique.</translation>
</message>
<message>
<source>There is both a model file and a model text. Give one of them.</source>
<translation>Hay un archivo de modelo y un texto del modelo. Indique solo uno.</translation>
</message>
<message>
<source>The model as a file, to use in other runs.</source>
<translation>El modelo como archivo, para usarlo en otras ejecuciones.</translation>
</message>
<message>
<source>Plain model, of the untransformed values: {model}</source>
<translation>Modelo simple, de los valores sin transformar: {model}</translation>
</message>
<message>
<source>Model: {model}</source>
<translation>Modelo: {model}</translation>
</message>
<message>
<source>Structures</source>
<translation>Estructuras</translation>
</message>
<message>
<source>Such as nugget + spherical. Numbers that you give are held, and the rest are fitted: nugget(0) + spherical + exponential(range=900). Unset, several families are tried.</source>
<translation>Por ejemplo, nugget + spherical. Los números que indique quedan fijos y el resto se ajusta: nugget(0) + spherical + exponential(range=900). Si se omiten, se prueban varias familias.</translation>
</message>
<message>
<source>Anisotropy</source>
<translation>Anisotropía</translation>
</message>
<message>
<source>Automatic keeps a range that depends on the direction only if it clearly fits better.</source>
<translation>Automático conserva un alcance que depende de la dirección solo si se ajusta claramente mejor.</translation>
</message>
<message>
<source>Fit</source>
<translation>Ajustar</translation>
</message>
<message>
<source>Lines or polygons that no path crosses, such as faults, walls or land. Distances are then measured round them.</source>
<translation>Líneas o polígonos que ningún camino cruza, como fallas, muros o tierra firme. Las distancias se miden entonces rodeándolos.</translation>
</message>
<message>
<source>Domain</source>
<translation>Dominio</translation>
</message>
<message>
<source>Polygons that every path stays in, such as a lake or an estuary. Nothing outside them is estimated.</source>
<translation>Polígonos de los que no sale ningún camino, como un lago o un estuario. Fuera de ellos no se estima nada.</translation>
</message>
<message>
<source>Value on the domain's outline</source>
<translation>Valor en el contorno del dominio</translation>
</message>
<message>
<source>Give it if it is known, as a lake's depth is 0 at the shore and round its islands.</source>
<translation>Indíquelo si se conoce, como la profundidad de un lago, que es 0 en la orilla y en torno a sus islas.</translation>
</message>
<message>
<source>A value on the outline needs a domain. Give its polygons, or leave that value unset.</source>
<translation>Un valor en el contorno necesita un dominio. Indique sus polígonos o deje ese valor sin definir.</translation>
</message>
<message>
<source>Average them</source>
<translation>Promediarlas</translation>
</message>
<message>
<source>Keep them as repeated measurements</source>
<translation>Conservarlas como mediciones repetidas</translation>
</message>
<message>
<source>Stop</source>
<translation>Detener</translation>
</message>
<message>
<source>Points, or lines such as contours and tracks. Longitude and latitude are fine: distances are then in metres.</source>
<translation>Puntos, o líneas como curvas de nivel y recorridos. Se admiten longitud y latitud: las distancias van entonces en metros.</translation>
</message>
<message>
<source>Value fields</source>
<translation>Campos de valores</translation>
</message>
<message>
<source>The measured variables, as numbers or as text such as &lt;0.1. A sample that lacks one still counts for the others.</source>
<translation>Las variables medidas, como números o como texto del tipo &lt;0.1. Una muestra a la que le falta una sigue contando para las demás.</translation>
</message>
<message>
<source>The measured variable, as numbers or as text that holds numbers. Text such as &lt;0.1 or &gt;500 is a value beyond a limit. Samples without a value are left out and counted. It is needed unless the value is the geometry's Z.</source>
<translation>La variable medida, como números o como texto que contiene números. Un texto como &lt;0.1 o &gt;500 es un valor más allá de un límite. Las muestras sin valor se omiten y se cuentan. Es necesario salvo que el valor sea la Z de la geometría.</translation>
</message>
<message>
<source>Take the value from the geometry's Z</source>
<translation>Tomar el valor de la Z de la geometría</translation>
</message>
<message>
<source>Use each point's Z instead of a field.</source>
<translation>Usar la Z de cada punto en lugar de un campo.</translation>
</message>
<message>
<source>Samples at the same place</source>
<translation>Muestras en el mismo lugar</translation>
</message>
<message>
<source>Kept as repeated measurements, they tell the size of the nugget, and the model needs one.</source>
<translation>Si se conservan como mediciones repetidas, revelan el tamaño de la pepita, y el modelo necesita una.</translation>
</message>
<message>
<source>Non-detect flag field</source>
<translation>Campo de marcas de no detección</translation>
</message>
<message>
<source>Marks the samples whose value is only a limit: &lt;, U, ND or true where the true value is below it, and &gt; where it is above.</source>
<translation>Marca las muestras cuyo valor es solo un límite: &lt;, U, ND o true donde el valor real está por debajo, y &gt; donde está por encima.</translation>
</message>
<message>
<source>Measurement-error variance field</source>
<translation>Campo de varianza del error de medición</translation>
</message>
<message>
<source>Each sample's error variance, in the value's unit squared. A sample with a larger one counts for less, and the map need not pass through it.</source>
<translation>La varianza del error de cada muestra, en la unidad del valor al cuadrado. Una muestra con mayor varianza pesa menos, y el mapa no tiene que pasar por ella.</translation>
</message>
<message>
<source>Vertical coordinate field</source>
<translation>Campo de coordenada vertical</translation>
</message>
<message>
<source>For boreholes and water columns: the height or depth, in the unit of the distances.</source>
<translation>Para sondeos y columnas de agua: la altura o la profundidad, en la unidad de las distancias.</translation>
</message>
<message>
<source>Take the vertical coordinate from the geometry's Z</source>
<translation>Tomar la coordenada vertical de la Z de la geometría</translation>
</message>
<message>
<source>Use each point's Z instead of a vertical coordinate field.</source>
<translation>Usar la Z de cada punto en lugar de un campo de coordenada vertical.</translation>
</message>
<message>
<source>Breaklines or contours</source>
<translation>Líneas de rotura o curvas de nivel</translation>
</message>
<message>
<source>Lines of known height beside the points, such as the edges of a bank. The surface passes through them, and its slope may break there. They may also be in the samples' own layer.</source>
<translation>Líneas de altura conocida junto a los puntos, como los bordes de un talud. La superficie pasa por ellas, y su pendiente puede quebrarse ahí. También pueden estar en la propia capa de las muestras.</translation>
</message>
<message>
<source>Height field of the lines</source>
<translation>Campo de altura de las líneas</translation>
</message>
<message>
<source>Unset, their Z, or a field that is named like the value field.</source>
<translation>Sin definir, su Z, o un campo que se llame como el campo de valores.</translation>
</message>
<message>
<source>Source field</source>
<translation>Campo de origen</translation>
</message>
<message>
<source>The machine, campaign, laboratory or track of each sample. Each gets its own offset, and the map is at their common level.</source>
<translation>La máquina, campaña, laboratorio o pasada de cada muestra. Cada uno recibe su propio desfase, y el mapa queda en su nivel común.</translation>
</message>
<message>
<source>Values that their neighbours contradict. Automatic gives less weight to those that can be no hot spot, and levels tracks that have errors of their own, unless you give a model.</source>
<translation>Valores que sus vecinos contradicen. Automático da menos peso a los que no pueden ser un foco, y nivela las pasadas con errores propios, salvo que indique un modelo.</translation>
</message>
<message>
<source>Keep at full weight</source>
<translation>Conservar con todo su peso</translation>
</message>
<message>
<source>Give less weight</source>
<translation>Dar menos peso</translation>
</message>
<message>
<source>Size field</source>
<translation>Campo de tamaño</translation>
</message>
<message>
<source>For counts: the people, trials or effort behind each. The result is then the rate, and a small sample counts for less.</source>
<translation>Para conteos: las personas, ensayos o esfuerzo detrás de cada uno. El resultado es entonces la tasa, y una muestra pequeña cuenta menos.</translation>
</message>
<message>
<source>Largest distance</source>
<translation>Distancia máxima</translation>
</message>
<message>
<source>In the samples' unit, or metres for longitude and latitude. Unset, a third of the diagonal of the samples' extent.</source>
<translation>En la unidad de las muestras, o en metros para longitud y latitud. Si se omite, un tercio de la diagonal de la extensión de las muestras.</translation>
</message>
<message>
<source>Number of lags</source>
<translation>Número de pasos</translation>
</message>
<message>
<source>How many classes the distance is cut into.</source>
<translation>En cuántas clases (lags) se divide la distancia.</translation>
</message>
<message>
<source>Lag width</source>
<translation>Ancho de paso</translation>
</message>
<message>
<source>Used instead of the number of lags.</source>
<translation>Se usa en lugar del número de pasos.</translation>
</message>
<message>
<source>Random seed</source>
<translation>Semilla aleatoria</translation>
</message>
<message>
<source>The same seed gives the same result.</source>
<translation>La misma semilla da el mismo resultado.</translation>
</message>
<message>
<source>Without samples there is nothing to fit. Give a model, or samples.</source>
<translation>Sin muestras no hay nada que ajustar. Indique un modelo, o muestras.</translation>
</message>
<message>
<source>Automatic uses all samples up to 250, or 1,500 with a model of your own. Past that it uses shared patches, which are fast and leave no seams, or with a radius the nearest without seams. The plain nearest search leaves small steps where the neighbours change.</source>
<translation>La automática usa todas las muestras hasta 250, o 1500 con un modelo propio. Con más usa parches compartidos, que son rápidos y no dejan saltos, o, con un radio, las más cercanas sin saltos. La búsqueda simple de las más cercanas deja pequeños escalones donde cambian los vecinos.</translation>
</message>
<message>
<source>All samples</source>
<translation>Todas las muestras</translation>
</message>
<message>
<source>Nearest</source>
<translation>Más cercanas</translation>
</message>
<message>
<source>Nearest without seams</source>
<translation>Más cercanas sin saltos</translation>
</message>
<message>
<source>Shared patches</source>
<translation>Parches compartidos</translation>
</message>
<message>
<source>Most samples</source>
<translation>Máximo de muestras</translation>
</message>
<message>
<source>How many of the nearest samples each estimate uses. A shared patch has twice as many.</source>
<translation>Cuántas de las muestras más cercanas usa cada estimación. Un parche compartido tiene el doble.</translation>
</message>
<message>
<source>Fewest samples</source>
<translation>Mínimo de muestras</translation>
</message>
<message>
<source>With fewer than this within the radius, there is no estimate.</source>
<translation>Si hay menos dentro del radio, no hay estimación.</translation>
</message>
<message>
<source>Search radius</source>
<translation>Radio de búsqueda</translation>
</message>
<message>
<source>In the samples' unit, or metres for longitude and latitude. With an anisotropic model it is the long half-axis of an ellipse. Unset, there is no limit.</source>
<translation>En la unidad de las muestras, o en metros para longitud y latitud. Con un modelo anisótropo es el semieje mayor de una elipse. Si se omite, no hay límite.</translation>
</message>
<message>
<source>Sectors</source>
<translation>Sectores</translation>
</message>
<message>
<source>1, 4 or 8. Each gives an equal share of the nearest samples, which balances clusters.</source>
<translation>1, 4 u 8. Cada uno aporta una parte igual de las muestras más cercanas, lo que compensa los agrupamientos.</translation>
</message>
<message>
<source>Realizations</source>
<translation>Realizaciones</translation>
</message>
<message>
<source>Unset, 200 to 400.</source>
<translation>Sin definir, de 200 a 400.</translation>
</message>
<message>
<source>Probabilities need 100 or more.</source>
<translation>Para las probabilidades se necesitan 100 o más.</translation>
</message>
<message>
<source>Averages each realization over blocks of this side, which become its cells. In the unit of the map, or metres for longitude and latitude.</source>
<translation>Promedia cada realización en bloques de este lado, que pasan a ser sus celdas. En la unidad del mapa, o en metros para longitud y latitud.</translation>
</message>
<message>
<source>Polygons for which to learn the mean, and the area over the threshold, with their uncertainty. Unset, Totals takes the mask, the domain or the samples' outline.</source>
<translation>Polígonos de los que saber la media, y el área sobre el umbral, con su incertidumbre. Sin definir, Totales toma la máscara, el dominio o el contorno de las muestras.</translation>
</message>
<message>
<source>Names of the zones</source>
<translation>Nombres de las zonas</translation>
</message>
<message>
<source>For the report. Unset, their first text field.</source>
<translation>Para el informe. Sin definir, su primer campo de texto.</translation>
</message>
<message>
<source>Time field</source>
<translation>Campo de tiempo</translation>
</message>
<message>
<source>For stations that were visited more than once: a date, a date and time, text such as 2021-03-04, or a number such as the year. Samples at one place are one station.</source>
<translation>Para estaciones visitadas más de una vez: una fecha, una fecha y hora, un texto como 2021-03-04, o un número como el año. Las muestras de un mismo lugar son una estación.</translation>
</message>
<message>
<source>Order of day and month</source>
<translation>Orden del día y el mes</translation>
</message>
<message>
<source>For dates that are text such as 03/04/2021. Unset, the dates must show it themselves.</source>
<translation>Para fechas en texto como 03/04/2021. Sin valor, las propias fechas deben mostrarlo.</translation>
</message>
<message>
<source>Day first</source>
<translation>Primero el día</translation>
</message>
<message>
<source>Month first</source>
<translation>Primero el mes</translation>
</message>
<message>
<source>Season</source>
<translation>Estacionalidad</translation>
</message>
<message>
<source>A period such as 365.25, in days or the unit of a numeric time. The mean then swings with it, as a sine wave.</source>
<translation>Un periodo como 365.25, en días o en la unidad de un tiempo numérico. La media oscila entonces con él, como una onda sinusoidal.</translation>
</message>
<message>
<source>Times to map</source>
<translation>Tiempos que cartografiar</translation>
</message>
<message>
<source>Such as 2021-03-04, 2021-03-05T12:00, or 2021-01-01 to 2021-12-31 by 7 days, or by 1 month. They may lie between the visits. Unset, every time in the table.</source>
<translation>Como 2021-03-04, 2021-03-05T12:00, o 2021-01-01 to 2021-12-31 by 7 days, o by 1 month. Pueden caer entre las visitas. Sin valor, todos los tiempos de la tabla.</translation>
</message>
<message>
<source>A season needs a time field. Choose one, or leave the season unset.</source>
<translation>La estacionalidad necesita un campo de tiempo. Elija uno, o déjela sin valor.</translation>
</message>
<message>
<source>Times to map need a time field. Choose one, or leave them unset.</source>
<translation>Los tiempos del mapa necesitan un campo de tiempo. Elija uno, o déjelos sin valor.</translation>
</message>
<message>
<source>Leave one out</source>
<translation>Dejar una fuera</translation>
</message>
<message>
<source>k-fold</source>
<translation>k particiones</translation>
</message>
<message>
<source>Spatial blocks</source>
<translation>Bloques espaciales</translation>
</message>
<message>
<source>Test layer</source>
<translation>Capa de prueba</translation>
</message>
<message>
<source>As far from samples as the map is</source>
<translation>Tan lejos de las muestras como el mapa</translation>
</message>
<message>
<source>Gaps in time</source>
<translation>Huecos en el tiempo</translation>
</message>
<message>
<source>The test layer is not used. To use it, choose it as the method.</source>
<translation>La capa de prueba no se usa. Para usarla, elíjala como método.</translation>
</message>
<message>
<source>Folds</source>
<translation>Particiones</translation>
</message>
<message>
<source>For k-fold and spatial blocks.</source>
<translation>Para k particiones y bloques espaciales.</translation>
</message>
<message>
<source>For the test-layer method: points with the same value field as the samples.</source>
<translation>Para el método de capa de prueba: puntos con el mismo campo de valores que las muestras.</translation>
</message>
<message>
<source>Where the map is, for testing at its distances. Unset, the samples' convex hull.</source>
<translation>Dónde está el mapa, para probar a sus distancias. Sin definir, la envolvente convexa de las muestras.</translation>
</message>
<message>
<source>The same as polygons, instead of an extent or within it.</source>
<translation>Lo mismo como polígonos, en lugar de una extensión o dentro de ella.</translation>
</message>
<message>
<source>have no location</source>
<translation>no tienen ubicación</translation>
</message>
<message>
<source>lie outside the drift or on its NoData</source>
<translation>quedan fuera de la deriva o en su NoData</translation>
</message>
<message>
<source>This algorithm takes at most {limit} cells. Give a larger cell size.</source>
<translation>Este algoritmo admite como máximo {limit} celdas. Indique un tamaño de celda mayor.</translation>
</message>
<message>
<source>No cell of the map has a value of each drift. Check their extents.</source>
<translation>Ninguna celda del mapa tiene valor de todas las derivas. Revise sus extensiones.</translation>
</message>
<message>
<source>{points} point samples are used beside the {polygons} polygons.</source>
<translation>Se usan {points} muestras puntuales junto a los {polygons} polígonos.</translation>
</message>
<message>
<source>{count} polygons repeat another. Each takes the average of its values, or the sum of its counts.</source>
<translation>{count} polígonos repiten otro. Cada uno toma la media de sus valores, o la suma de sus conteos.</translation>
</message>
<message>
<source>{count} {count:barrier ends|barriers end} within {distance} of another, and {count:is|are} joined to it.</source>
<translation>{count} {count:barrera termina|barreras terminan} a menos de {distance} de otra, y se {count:une|unen} a ella.</translation>
</message>
<message>
<source>The domain's outline has no height, so its value has no place in 3D. Leave it unset.</source>
<translation>El contorno del dominio no tiene altura, así que su valor no tiene lugar en 3D. Déjelo sin definir.</translation>
</message>
<message>
<source>The value on the outline needs the drift there. Give a raster for each drift or class field, or leave that value unset.</source>
<translation>El valor en el contorno necesita la deriva en él. Indique un ráster para cada campo de deriva o de clase, o deje ese valor sin definir.</translation>
</message>
<message>
<source>No path leads from a sample to the domain's outline, so its value has no effect. Leave it unset.</source>
<translation>Ningún camino lleva de una muestra al contorno del dominio, así que su valor no tiene efecto. Déjelo sin definir.</translation>
</message>
<message>
<source>{count} of {total} places on the outline {count:has|have} no drift value, so the map need not take the outline's value there. Give rasters that reach past the domain.</source>
<translation>{count} de {total} lugares del contorno no tienen valor de deriva, así que el mapa puede no tomar allí el valor del contorno. Indique rásteres que sobrepasen el dominio.</translation>
</message>
<message>
<source>The value {value} is given at {count} places on the domain's outline. They shape the map, but not the variogram or the scores. The mean follows a bowl within them.</source>
<translation>El valor {value} se fija en {count} lugares del contorno del dominio. Dan forma al mapa, pero no al variograma ni a las puntuaciones. Dentro de ellos, la media sigue una cubeta.</translation>
</message>
<message>
<source>The {family} family is not valid with distances round barriers. So it takes the straight distance, and is multiplied by a stable structure of about its range in the detour. To have one distance, use the exponential or the Matérn family.</source>
<translation>La familia {family} no es válida con distancias que rodean barreras. Por eso toma la distancia recta y se multiplica por una estructura estable de alcance parecido en el rodeo. Para tener una sola distancia, use la familia exponencial o la de Matérn.</translation>
</message>
<message>
<source>Some places lie outside "{name}" or on its NoData. It does not bound the results there.</source>
<translation>Algunos lugares quedan fuera de "{name}" o en su NoData. Allí no acota los resultados.</translation>
</message>
<message>
<source>{count} of {total} samples {count:lies|lie} above the upper bound "{name}", by up to {most} (feature {feature}).</source>
<translation>{count} de {total} muestras {count:queda|quedan} por encima de la cota superior "{name}", hasta en {most} (objeto {feature}).</translation>
</message>
<message>
<source>{count} of {total} samples {count:lies|lie} below the lower bound "{name}", by up to {most} (feature {feature}).</source>
<translation>{count} de {total} muestras {count:queda|quedan} por debajo de la cota inferior "{name}", hasta en {most} (objeto {feature}).</translation>
</message>
<message>
<source>{found} Check that it is the right bound, in the values' unit and datum.</source>
<translation>{found} Revise que sea la cota correcta, en la unidad y el datum de los valores.</translation>
</message>
<message>
<source>{found} They are used as measured, and the results stop at the bound there too.</source>
<translation>{found} Se usan tal como se midieron, y los resultados se detienen en la cota también allí.</translation>
</message>
<message>
<source>A change takes no breaklines. Leave them out.</source>
<translation>Un cambio no admite líneas de rotura. Quítelas.</translation>
</message>
<message>
<source>A change has one drift for both dates. Give a raster of one band, such as the difference between the two dates' bands.</source>
<translation>Un cambio tiene una sola deriva para ambas fechas. Indique un ráster de una banda, como la diferencia entre las bandas de las dos fechas.</translation>
</message>
<message>
<source>Before</source>
<translation>Antes</translation>
</message>
<message>
<source>After</source>
<translation>Después</translation>
</message>
<message>
<source>"Before" ({before}) must be earlier than "After" ({after}). Correct them.</source>
<translation>"Antes" ({before}) debe ser anterior a "Después" ({after}). Corríjalos.</translation>
</message>
<message>
<source>No sample was taken near {time}. The nearest time with samples is {nearest}.</source>
<translation>No se tomó ninguna muestra cerca de {time}. El momento más cercano con muestras es {nearest}.</translation>
</message>
<message>
<source>With only {count} samples in one campaign,</source>
<translation>Con solo {count} muestras en una campaña,</translation>
</message>
<message>
<source>{few} none of them a pair, no change can be mapped.</source>
<translation>{few} ninguna emparejada, no se puede cartografiar ningún cambio.</translation>
</message>
<message>
<source>{few} those without a partner are left out.</source>
<translation>{few} se omiten las que no tienen pareja.</translation>
</message>
<message>
<source>The model is that of the change after the transform "{name}".</source>
<translation>El modelo es el del cambio tras la transformación "{name}".</translation>
</message>
<message>
<source>{pairs} places were sampled both times, {before} only in {first}, and {after} only in {second}.</source>
<translation>{pairs} lugares se muestrearon las dos veces, {before} solo en {first}, y {after} solo en {second}.</translation>
</message>
<message>
<source>{found} {count} of the pairs lie up to {distance} apart, and are taken as one place.</source>
<translation>{found} {count} de los pares distan hasta {distance}, y se toman como un solo lugar.</translation>
</message>
<message>
<source>{columns} × {rows} cells of {width} × {height} {unit}, in {crs}</source>
<translation>{columns} × {rows} celdas de {width} × {height} {unit}, en {crs}</translation>
</message>
<message>
<source>The mask holds no cell's centre. Check it, the extent and the cell size.</source>
<translation>La máscara no contiene el centro de ninguna celda. Revise la máscara, la extensión y el tamaño de celda.</translation>
</message>
<message>
<source>A map needs the class of every cell, and there are only class fields. Give a class raster for each.</source>
<translation>Un mapa necesita la clase de cada celda, y solo hay campos de clases. Indique un ráster de clases para cada uno.</translation>
</message>
<message>
<source>A map needs the drift in every cell, and there are only drift fields. Give a drift raster for each.</source>
<translation>Un mapa necesita la deriva en cada celda, y solo hay campos de deriva. Indique un ráster de deriva para cada uno.</translation>
</message>
<message>
<source>The samples have no CRS, and are taken to be in that of the map.</source>
<translation>Las muestras no tienen SRC; se supone que están en el del mapa.</translation>
</message>
<message>
<source>The mask has no polygons. Check its filter and selection.</source>
<translation>La máscara no tiene polígonos. Revise su filtro y su selección.</translation>
</message>
<message>
<source>The map is not clipped: only samples at several places, and within 180° of longitude, have an outline. Give a mask.</source>
<translation>El mapa no se recorta: solo tienen contorno las muestras en varios lugares, y dentro de 180° de longitud. Indique una máscara.</translation>
</message>
<message>
<source>The map is clipped to the samples' outline.</source>
<translation>El mapa se recorta al contorno de las muestras.</translation>
</message>
<message>
<source>The template has another CRS than the map, so its cells are not kept.</source>
<translation>El ráster de referencia tiene un SRC distinto al del mapa, así que sus celdas no se conservan.</translation>
</message>
<message>
<source>Without samples, give an extent, a mask or a template raster.</source>
<translation>Sin muestras, indique una extensión, una máscara o un ráster de referencia.</translation>
</message>
<message>
<source>The area to map lies outside {crs}. Choose another CRS or extent.</source>
<translation>El área del mapa queda fuera de {crs}. Elija otro SRC u otra extensión.</translation>
</message>
<message>
<source>The area to map lies outside the raster "{name}". Check the extent and each CRS.</source>
<translation>El área del mapa queda fuera del ráster «{name}». Revise la extensión y cada SRC.</translation>
</message>
<message>
<source>The map is in {crs}, so the cell size of {size} is in degrees, and exceeds the whole map. Give degrees, or choose a projected CRS for the map.</source>
<translation>El mapa está en {crs}, así que el tamaño de celda de {size} está en grados y supera el mapa entero. Indique grados, o elija un SRC proyectado para el mapa.</translation>
</message>
<message>
<source>The map lies far from every sample, so it shows little but their mean. Check the extent and its CRS.</source>
<translation>El mapa queda lejos de todas las muestras, así que presenta poco más que su media. Revise la extensión y su SRC.</translation>
</message>
<message>
<source>"{name}" has no value in the map. Check each extent and CRS.</source>
<translation>"{name}" no tiene valores en el mapa. Revise cada extensión y SRC.</translation>
</message>
<message>
<source>"{name}" has {count} values beyond the bounds (first: {value}). Widen the bounds.</source>
<translation>"{name}" tiene {count} valores fuera de las cotas (el primero: {value}). Amplíe las cotas.</translation>
</message>
<message>
<source>"{name}" and "{drift}" share no ground. Check the extent and CRS of each.</source>
<translation>"{name}" y "{drift}" no comparten terreno. Revise la extensión y el SRC de cada uno.</translation>
</message>
<message>
<source>The map covers {count} coarse cells, and must cover from 1 to {limit}. Change its extent.</source>
<translation>El mapa cubre {count} celdas gruesas, y debe cubrir de 1 a {limit}. Cambie su extensión.</translation>
</message>
<message>
<source>The cells of the map are hardly smaller than those of the coarse raster. Give a smaller cell size, or put the finest drift first.</source>
<translation>Las celdas del mapa son apenas menores que las del ráster grueso. Indique celdas más pequeñas, o ponga primero la deriva más fina.</translation>
</message>
<message>
<source>The drifts cover too little of any coarse cell. Give wider ones.</source>
<translation>Las derivas cubren muy poco de cada celda gruesa. Indique otras más amplias.</translation>
</message>
<message>
<source>{count} coarse cells reach past the drifts, so their mean drift is unknown. Their ground is estimated from the others.</source>
<translation>{count} celdas gruesas sobrepasan las derivas, así que se desconoce su deriva media. Su terreno se estima a partir de las demás.</translation>
</message>
<message>
<source>{count} coarse cells reach past the drifts, and each is taken as the mean of the part that those cover. The variance may be too small.</source>
<translation>{count} celdas gruesas sobrepasan las derivas, y cada una se toma como la media de la parte que estas cubren. La varianza puede ser demasiado pequeña.</translation>
</message>
<message>
<source>spike</source>
<translation>pico</translation>
</message>
<message>
<source>stuck or dead sensor</source>
<translation>sensor atascado o muerto</translation>
</message>
<message>
<source>end of a pass</source>
<translation>extremo de una pasada</translation>
</message>
<message>
<source>spike or hot spot</source>
<translation>pico o foco</translation>
</message>
<message>
<source>No offsets are taken out, as "{name}" gives {count} {count:source|sources}. It needs from 2 to {most} of them, and fewer than there are samples.</source>
<translation>No se elimina ningún desfase, pues "{name}" da {count} {count:origen|orígenes}. Se necesitan de 2 a {most}, y menos que muestras.</translation>
</message>
<message>
<source>Gross errors and offsets are not sought in a series, in counts or in directions. Leave the outliers automatic, and the source field unset.</source>
<translation>No se buscan errores groseros ni desfases en series, conteos ni direcciones. Deje los valores atípicos en automático, y el campo de origen sin definir.</translation>
</message>
<message>
<source>{count} {count:value is|values are} given next to no weight, as the neighbours contradict {count:it|them} ({reasons}). {worst} Clean samples shows them all. To use them as they are, set "Outliers" (OUTLIERS) to keep them.</source>
<translation>{count} {count:valor queda|valores quedan} casi sin peso, pues los vecinos {count:lo|los} contradicen ({reasons}). {worst} Depurar muestras los muestra todos. Para usarlos tal cual, elija conservarlos en "Valores atípicos" (OUTLIERS).</translation>
</message>
<message>
<source>{count} {count:value stands|values stand} out, and {count:is|are} used as measured: {count:it|they} may be real, as a hot spot is. {worst} Correct any mistake, or set "Outliers" (OUTLIERS) to give less weight.</source>
<translation>{count} {count:valor destaca y se usa tal como se midió: puede ser real|valores destacan y se usan tal como se midieron: pueden ser reales}, como lo es un foco. {worst} Corrija cualquier error, o elija menos peso en "Valores atípicos" (OUTLIERS).</translation>
</message>
<message>
<source>{reason}: {count}</source>
<translation>{reason}: {count}</translation>
</message>
<message>
<source>{first}; {second}</source>
<translation>{first}; {second}</translation>
</message>
<message>
<source>Feature {feature} has the value {value}, where its neighbours suggest about {suggested}. Such features: {features}.</source>
<translation>El objeto {feature} tiene el valor {value}, donde sus vecinos sugieren cerca de {suggested}. Objetos así: {features}.</translation>
</message>
<message>
<source>Feature {feature} has the value {value}, where its neighbours suggest about {suggested}.</source>
<translation>El objeto {feature} tiene el valor {value}, donde sus vecinos sugieren cerca de {suggested}.</translation>
</message>
<message>
<source>The {count} sources are brought to their common level. Their offsets are typically {size}.</source>
<translation>Los {count} orígenes se llevan a su nivel común. Sus desfases son típicamente de {size}.</translation>
</message>
<message>
<source>The samples lie on {count} tracks, whose own errors are taken out. Their offsets are typically {size}. To leave them in, set "Outliers" (OUTLIERS) to keep them.</source>
<translation>Las muestras están en {count} pasadas, cuyos errores propios se eliminan. Sus desfases son típicamente de {size}. Para dejarlos, elija conservarlos en "Valores atípicos" (OUTLIERS).</translation>
</message>
<message>
<source>The model is 0 at every distance, so no sample can add anything.</source>
<translation>El modelo vale 0 a cualquier distancia, así que ninguna muestra puede aportar nada.</translation>
</message>
<message>
<source>{count} {count:candidate lacks|candidates lack} a location or a drift value, or no path leads to {count:it. It is|them. They are} left out (first: feature {feature}).</source>
<translation>{count} {count:candidato no tiene|candidatos no tienen} ubicación, valor de deriva o camino de acceso, y se {count:omite|omiten} (primero: objeto {feature}).</translation>
</message>
<message>
<source>{count} {count:candidate lies|candidates lie} at a sample or at another candidate, and {count:is|are} left out.</source>
<translation>{count} {count:candidato está|candidatos están} en una muestra o en otro candidato, y se {count:omite|omiten}.</translation>
</message>
<message>
<source>The model file has a transform or bounds, and directions can have neither. Fit the model again, with the cycle.</source>
<translation>El archivo del modelo tiene una transformación o cotas, y las direcciones no admiten ninguna de las dos. Ajuste el modelo de nuevo, con el ciclo.</translation>
</message>
<message>
<source>Field "{name}" has censored values, but on a cycle no value is below or above another. Empty those values, or leave the cycle unset.</source>
<translation>El campo "{name}" tiene valores censurados, pero en un ciclo ningún valor está por debajo o por encima de otro. Vacíe esos valores, o deje el ciclo sin definir.</translation>
</message>
<message>
<source>{count} {count:value lies|values lie} outside the cycle of {length}, and {count:is|are} brought into it (first: {value} at feature {feature}). Empty any that mark a calm or a missing value.</source>
<translation>{count} {count:valor queda|valores quedan} fuera del ciclo de {length}, y se {count:lleva|llevan} a él (primero: {value} en el objeto {feature}). Vacíe los que marquen calma o un valor ausente.</translation>
</message>
<message>
<source>The cycle is that of the model file: {length}.</source>
<translation>El ciclo es el del archivo del modelo: {length}.</translation>
</message>
<message>
<source>The model was not fitted with the cycle of {length}. Fit it again with that cycle, or leave the cycle unset.</source>
<translation>El modelo no se ajustó con el ciclo de {length}. Ajústelo de nuevo con ese ciclo, o deje el ciclo sin definir.</translation>
</message>
<message>
<source>The directions at the place of feature {feature} cancel out, and have no average. Keep them as repeated measurements, or for axes give half the cycle.</source>
<translation>Las direcciones en el lugar del objeto {feature} se anulan, y no tienen promedio. Consérvelas como mediciones repetidas, o para ejes indique la mitad del ciclo.</translation>
</message>
<message>
<source>The values are kriged as vectors on a cycle of {length}.</source>
<translation>Los valores se krigean como vectores en un ciclo de {length}.</translation>
</message>
<message>
<source>Estimates stay between the heights of the contours round them. On a wide flat, any height between those is taken to be as likely as another.</source>
<translation>Las estimaciones quedan entre las alturas de las curvas de nivel que las rodean. En un llano amplio, cualquier altura entre ellas se considera igual de probable.</translation>
</message>
<message>
<source>This tool splits an estimate into parts that add up, and an estimate within bounds is no such sum. Leave the bounds unset.</source>
<translation>Esta herramienta divide una estimación en partes que se suman, y una estimación acotada no es tal suma. Deje las cotas sin definir.</translation>
</message>
<message>
<source>This tool describes the field before it is cut off at the model's bounds.</source>
<translation>Esta herramienta describe el campo antes de recortarlo en las cotas del modelo.</translation>
</message>
<message>
<source>The search settings are not used with a time field. Each estimate takes the observations near its time, and the stations' means over the rest.</source>
<translation>Los ajustes de búsqueda no se usan con un campo de tiempo. Cada estimación toma las observaciones cercanas a su tiempo, y las medias de las estaciones en el resto.</translation>
</message>
<message>
<source>Model for kriging {member}: {model}</source>
<translation>Modelo para krigear {member}: {model}</translation>
</message>
<message>
<source>The model says nothing of time. Leave it unset, fit it with the time field, or write it as in nugget(1) + space(spherical(3, 900)) * time(exponential(1, 5)).</source>
<translation>El modelo no dice nada del tiempo. Déjelo sin valor, ajústelo con el campo de tiempo, o escríbalo como nugget(1) + space(spherical(3, 900)) * time(exponential(1, 5)).</translation>
</message>
<message>
<source>Of the model and the samples, one has dates and the other plain numbers as its times. Fit the model again, or give it as text if its ranges in time are in the right unit.</source>
<translation>Entre el modelo y las muestras, uno tiene fechas como tiempos y el otro simples números. Ajuste de nuevo el modelo, o délo como texto si sus alcances en el tiempo están en la unidad correcta.</translation>
</message>
<message>
<source>The model was fitted without this season, so the variance may be wrong. Leave the season unset, or fit again.</source>
<translation>El modelo se ajustó sin esta estacionalidad, así que la varianza puede ser errónea. Déjela sin valor, o ajuste de nuevo.</translation>
</message>
<message>
<source>The model in the file has been edited, so it is used as it stands, without the automatic transforms and calibration. Remove "automatic" from the file to confirm that, or fit again.</source>
<translation>El modelo del archivo se ha editado, así que se usa tal como está, sin las transformaciones ni la calibración automáticas. Elimine "automatic" del archivo para confirmarlo, o ajuste de nuevo.</translation>
</message>
<message>
<source>The model file's automatic transforms and calibration do not suit this run's transform, trend, mean, drift or values, so its plain model is used: the one variogram model, without them. To use them, leave those as they were, or fit again.</source>
<translation>Las transformaciones y la calibración automáticas del archivo de modelo no se ajustan a la transformación, tendencia, media, deriva o valores de esta ejecución, así que se usa su modelo simple: el único modelo de variograma, sin ellas. Para usarlas, deje esos ajustes como estaban o ajuste de nuevo.</translation>
</message>
<message>
<source>The given model has straight drifts. For curved ones, leave the model unset.</source>
<translation>El modelo dado tiene derivas rectas. Para que sean curvas, no indique ningún modelo.</translation>
</message>
<message>
<source>This tool uses the plain model: one variogram model for the whole map, without the automatic run's transforms, its curved drifts and its calibrated variance.</source>
<translation>Esta herramienta usa el modelo simple: un solo modelo de variograma para todo el mapa, sin las transformaciones de la ejecución automática, sus derivas curvas ni su varianza calibrada.</translation>
</message>
<message>
<source>The model file names no distance unit, so the {unit} is assumed. If it was fitted in another, give that as "unit" in the file.</source>
<translation>El archivo de modelo no indica la unidad de distancia, así que se supone: {unit}. Si se ajustó en otra, indíquela como "unit" en el archivo.</translation>
</message>
<message>
<source>The model's distance unit is the {unit}. The samples have no CRS, and are taken to use it too.</source>
<translation>La unidad de distancia del modelo es: {unit}. Las muestras no tienen SRC; se supone que usan la misma.</translation>
</message>
<message>
<source>The model's distances are converted from {old} to {new}.</source>
<translation>Las distancias del modelo se convierten de {old} a {new}.</translation>
</message>
<message>
<source>Coefficient of the drift "{name}": {value} per unit, with standard error {error}.</source>
<translation>Coeficiente de la deriva «{name}»: {value} por unidad, con error estándar {error}.</translation>
</message>
<message>
<source>The model file is of a series. This run uses its variogram at any one time.</source>
<translation>El archivo de modelo es de una serie. Esta ejecución usa su variograma de un solo instante.</translation>
</message>
<message>
<source>The model was fitted with distances round barriers, and this run has none. Give the same barriers or domain, or fit again without them.</source>
<translation>El modelo se ajustó con distancias que rodean barreras, y esta ejecución no tiene ninguna. Indique las mismas barreras o el mismo dominio, o ajuste de nuevo sin ellos.</translation>
</message>
<message>
<source>The model was fitted for the trend "{fitted}", but this run has "{asked}", so the variance may be wrong. Leave the trend and mean unset, or fit again.</source>
<translation>El modelo se ajustó para la tendencia «{fitted}», pero esta ejecución usa «{asked}», así que la varianza puede ser incorrecta. Omita la tendencia y la media, o ajuste de nuevo.</translation>
</message>
<message>
<source>The model was fitted with the drift [{fitted}], but this run has [{asked}], so the variance may be wrong. Use the same drift in both.</source>
<translation>El modelo se ajustó con la deriva [{fitted}], pero esta ejecución usa [{asked}], así que la varianza puede ser incorrecta. Use la misma deriva en ambos casos.</translation>
</message>
<message>
<source>The fields grow from the first to the last, as depths do.</source>
<translation>Los campos crecen del primero al último, como las profundidades.</translation>
</message>
<message>
<source>It is the surface before it and a thickness, which the model describes.</source>
<translation>Es la superficie anterior y un espesor, que describe el modelo.</translation>
</message>
<message>
<source>It follows the surface before it by a factor of {slope}, and is cut off there. The model describes the rest.</source>
<translation>Sigue la superficie anterior con un factor de {slope}, y se corta en ella. El modelo describe el resto.</translation>
</message>
<message>
<source>In {count} of {total} holes it crosses the surface before it, by up to {most} (feature {feature}).</source>
<translation>En {count} de {total} sondeos cruza la superficie anterior, hasta en {most} (objeto {feature}).</translation>
</message>
<message>
<source>{found} List the fields from the top down, all as heights or all as depths.</source>
<translation>{found} Liste los campos de arriba abajo, todos como alturas o todos como profundidades.</translation>
</message>
<message>
<source>{found} There the two are taken to touch.</source>
<translation>{found} Allí se supone que las dos se tocan.</translation>
</message>
<message>
<source>There {rasters:is|are} {rasters} drift {rasters:raster|rasters} but {fields} drift {fields:field|fields}. Give one field for each raster, in the same order, or none.</source>
<translation>Rásteres de deriva: {rasters}; campos de deriva: {fields}. Indique un campo por ráster, en el mismo orden, o ninguno.</translation>
</message>
<message>
<source>There {rasters:is|are} {rasters} drift {rasters:band|bands} but {fields} drift {fields:field|fields}. Give one field for each band, in the same order, or none.</source>
<translation>Hay {rasters} bandas de deriva, pero {fields} campos de deriva. Indique un campo por banda, en el mismo orden, o ninguno.</translation>
</message>
<message>
<source>There are {count} drift bands, and the limit is {limit}. Leave some out.</source>
<translation>Hay {count} bandas de deriva, y el límite es {limit}. Quite algunas.</translation>
</message>
<message>
<source>Each time takes its own band of "{name}".</source>
<translation>Cada tiempo toma su propia banda de «{name}».</translation>
</message>
<message>
<source>"{name}" has no band for {count} {count:time|times} (first: {time}), which {count:is|are} left out.</source>
<translation>"{name}" no tiene banda para {count} {count:momento|momentos} (primero: {time}), que se {count:omite|omiten}.</translation>
</message>
<message>
<source>{found} Give times that it has.</source>
<translation>{found} Indique tiempos que sí tenga.</translation>
</message>
<message>
<source>{count:lies|lie} outside "{name}" or on its NoData</source>
<translation>{count:queda|quedan} fuera de "{name}" o en su NoData</translation>
</message>
<message>
<source>There {rasters:is|are} {rasters} class {rasters:raster|rasters} but {fields} class {fields:field|fields}. Give one field for each raster, in the same order, or none.</source>
<translation>Hay {rasters} rásteres de clases, pero {fields} campos de clases. Indique un campo por ráster, en el mismo orden, o ninguno.</translation>
</message>
<message>
<source>{count} drift {count:band is|bands are} the same at every sample, and so {count:has|have} no effect (first: "{name}").</source>
<translation>{count} {count:banda de deriva es igual|bandas de deriva son iguales} en todas las muestras, y no {count:tiene|tienen} efecto (primera: "{name}").</translation>
</message>
<message>
<source>The drift "{name}" looks like class codes, but is used as a quantity, as if class 4 were twice class 2. If it holds classes, give it under "Class rasters" (DRIFT_CLASSES) instead.</source>
<translation>La deriva «{name}» parece de códigos de clase, pero se usa como magnitud, como si la clase 4 fuera el doble de la clase 2. Si contiene clases, indíquela en «Rásteres de clases» (DRIFT_CLASSES).</translation>
</message>
<message>
<source>All samples have the same class of "{name}", so its effect cannot be estimated.</source>
<translation>Todas las muestras tienen la misma clase de «{name}», así que no se puede estimar su efecto.</translation>
</message>
<message>
<source>At {count} {count:sample|samples}, field "{field}" and raster "{raster}" give different classes. They must use the same codes, and be listed in the same order.</source>
<translation>En {count} muestras, el campo «{field}» y el ráster «{raster}» dan clases distintas. Deben usar los mismos códigos y figurar en el mismo orden.</translation>
</message>
<message>
<source>Lines beside the points describe one measured surface. They cannot be combined with classes, counts, non-detects, times, sources or a vertical coordinate. Leave either out.</source>
<translation>Las líneas junto a los puntos describen una sola superficie medida. No se pueden combinar con clases, conteos, no detectados, tiempos, orígenes ni una coordenada vertical. Quite una de las dos cosas.</translation>
</message>
<message>
<source>The lines need the drift along them. Give a raster for each drift or class field, or leave the lines out.</source>
<translation>Las líneas necesitan la deriva a lo largo de ellas. Indique un ráster por cada campo de deriva o de clase, o quite las líneas.</translation>
</message>
<message>
<source>{count} places on the lines have no drift value or lie outside the domain, and are left out.</source>
<translation>{count} lugares de las líneas no tienen valor de deriva o quedan fuera del dominio, y se omiten.</translation>
</message>
<message>
<source>have no length</source>
<translation>no tienen longitud</translation>
</message>
<message>
<source>lack a height, in Z or in a field</source>
<translation>carecen de altura, en Z o en un campo</translation>
</message>
<message>
<source>"{layer}" holds polygons, and samples are points or lines. For averages over polygons use Area-to-point kriging, or else make points with Centroids.</source>
<translation>«{layer}» contiene polígonos, y las muestras son puntos o líneas. Para medias por polígono use Kriging de área a punto, o bien cree puntos con Centroides.</translation>
</message>
<message>
<source>No value is chosen. Choose a value field, or take the geometry's Z.</source>
<translation>No se eligió ningún valor. Elija un campo de valores, o tome la Z de la geometría.</translation>
</message>
<message>
<source>{count} {count:value is missing, and counts as a gap|values are missing, and count as gaps}.</source>
<translation>{count} {count:valor falta, y cuenta como hueco|valores faltan, y cuentan como huecos}.</translation>
</message>
<message>
<source>The points of "{layer}" have no Z. Choose a vertical coordinate field.</source>
<translation>Los puntos de «{layer}» no tienen Z. Elija un campo de coordenada vertical.</translation>
</message>
<message>
<source>{count:has|have} no location</source>
<translation>no {count:tiene|tienen} ubicación</translation>
</message>
<message>
<source>{count} {count:vertex|vertices} in "{layer}" {count:lacks|lack} a coordinate, and {count:is|are} left out (first: feature {feature}).</source>
<translation>{count} {count:vértice|vértices} de "{layer}" {count:carece|carecen} de una coordenada, y se {count:omite|omiten} (primero: objeto {feature}).</translation>
</message>
<message>
<source>The {lines} {lines:line|lines} of "{layer}" {lines:has|have} {vertices} vertices. They are used as {count} {count:sample|samples}, at a spacing of about {spacing} that is closer where the lines are. {between} of these {between:lies|lie} between vertices, on lines of one value.</source>
<translation>Las {lines} líneas de «{layer}» tienen {vertices} vértices. Se usan como {count} muestras, con un espaciado de unos {spacing}, menor donde las líneas están más juntas. De ellas, {between} quedan entre vértices, en líneas de un solo valor.</translation>
</message>
<message>
<source>The spacing was widened to keep to about {limit} samples, so the finest detail is lost. To keep it, map a part at a time, or use Extract vertices.</source>
<translation>El espaciado se amplió para no pasar de unas {limit} muestras, así que se pierde el detalle más fino. Para conservarlo, haga el mapa por partes o use Extraer vértices.</translation>
</message>
<message>
<source>The {count} points lie on lines of one value, and are taken as contours. {kept} of them are used, spaced about as widely as the lines.</source>
<translation>Los {count} puntos están sobre líneas de un mismo valor y se toman como curvas de nivel. Se usan {kept}, con una separación parecida a la de las líneas.</translation>
</message>
<message>
<source>targets</source>
<translation>destinos</translation>
</message>
<message>
<source>{count} {count:sample has|samples have} the place and time of another (first: features {first} and {second}).</source>
<translation>{count} {count:muestra tiene|muestras tienen} el lugar y el momento de otra (primeras: objetos {first} y {second}).</translation>
</message>
<message>
<source>{count} {count:sample lies|samples lie} at the place of another (first: features {first} and {second}).</source>
<translation>{count} {count:muestra está|muestras están} en el lugar de otra (primeras: objetos {first} y {second}).</translation>
</message>
<message>
<source>{found} Remove them, or choose to average or keep them.</source>
<translation>{found} Elimínelas, o elija promediarlas o conservarlas.</translation>
</message>
<message>
<source>{found} They are kept as repeated measurements.</source>
<translation>{found} Se conservan como mediciones repetidas.</translation>
</message>
<message>
<source>{found} Each such visit takes their average.</source>
<translation>{found} Cada una de esas visitas toma su promedio.</translation>
</message>
<message>
<source>{found} Each place takes the average of its samples.</source>
<translation>{found} Cada lugar toma el promedio de sus muestras.</translation>
</message>
<message>
<source>If they differ in Z, take that as the vertical coordinate.</source>
<translation>Si difieren en Z, tómela como coordenada vertical.</translation>
</message>
<message>
<source>The value on the outline is a quantity, and no class. Give thresholds, or leave it unset.</source>
<translation>El valor en el contorno es una cantidad, no una clase. Indique umbrales o déjelo sin definir.</translation>
</message>
<message>
<source>With a size field, every value must be a count: no class, no limit such as &lt;5, and no value on the outline. Leave those out, or leave the size field unset.</source>
<translation>Con un campo de tamaño, cada valor debe ser un conteo: ni clases, ni límites como &lt;5, ni valor en el contorno. Quítelos, o deje el campo de tamaño sin definir.</translation>
</message>
<message>
<source>{count} {count:sample is|samples are} flagged as censored but {count:has|have} no value (first: feature {feature}). Leaving {count:it|them} out biases the map. Enter {count:its limit as its|their limit as their} value.</source>
<translation>{count} {count:muestra está marcada como censurada pero no tiene|muestras están marcadas como censuradas pero no tienen} valor (primera: objeto {feature}). La omisión sesga el mapa. Escriba su límite como valor.</translation>
</message>
<message>
<source>Field "{name}" is negative at feature {feature}. An error variance is 0 or more.</source>
<translation>El campo «{name}» es negativo en el objeto {feature}. Una varianza de error es 0 o mayor.</translation>
</message>
<message>
<source>Censored values are inferred from their station and its neighbours without regard to time, and then count as measurements with that much error.</source>
<translation>Los valores censurados se infieren de su estación y sus vecinas sin atender al tiempo, y luego cuentan como mediciones con ese error.</translation>
</message>
<message>
<source>Most places have one visit, yet lie very close to another. Each counts as a station of its own. If they are repeated visits, give each station the same coordinates in all its rows.</source>
<translation>La mayoría de los lugares tienen una sola visita, pero están muy cerca de otro. Cada uno cuenta como una estación. Si son visitas repetidas, dé a cada estación las mismas coordenadas en todas sus filas.</translation>
</message>
<message>
<source>{visits} visits seem to be of {stations} {stations:station that was|stations that were} located anew each time. Each is moved to its station's middle, by at most {distance} (first: feature {feature}). If that is wrong, give each station the same coordinates in all its rows.</source>
<translation>{visits} visitas parecen ser de {stations} estaciones que se localizaron de nuevo cada vez. Cada una se mueve al centro de su estación, como mucho {distance} (la primera: objeto {feature}). Si es un error, dé a cada estación las mismas coordenadas en todas sus filas.</translation>
</message>
<message>
<source>Directions cannot be kriged over time. Leave the cycle unset, and krige their sine and their cosine as two fields.</source>
<translation>Las direcciones no se pueden estimar en el tiempo. Deje el ciclo sin valor, y estime su seno y su coseno como dos campos.</translation>
</message>
<message>
<source>Over time a drift bends only if the stations' means call for it. Leave the shape of the drifts unset.</source>
<translation>A lo largo del tiempo una deriva solo se curva si las medias de las estaciones lo piden. Deje sin valor la forma de las derivas.</translation>
</message>
<message>
<source>A value on the outline cannot be combined with time. Leave it unset, or add places on the outline to the samples of each time.</source>
<translation>Un valor en el contorno no se puede combinar con el tiempo. Déjelo sin valor, o añada lugares del contorno a las muestras de cada tiempo.</translation>
</message>
<message>
<source>Blocks: {grid}. Each is the mean of {count} by {count} points, at least half of which must have a value.</source>
<translation>Bloques: {grid}. Cada uno es la media de {count} por {count} puntos, de los que al menos la mitad debe tener valor.</translation>
</message>
<message>
<source>A map has either levels or times. Leave one of them unset.</source>
<translation>Un mapa tiene niveles o tiempos, pero no ambos. Deje uno de los dos sin valor.</translation>
</message>
<message>
<source>cells</source>
<translation>celdas</translation>
</message>
<message>
<source>level {level}</source>
<translation>nivel {level}</translation>
</message>
<message>
<source>The samples have a vertical coordinate, from {low} to {high}. Give the levels to map, at most {limit}.</source>
<translation>Las muestras tienen coordenada vertical, de {low} a {high}. Indique los niveles del mapa, como máximo {limit}.</translation>
</message>
<message>
<source>Each estimate is the mean of a block {size} wide, from {count} {count:point|points}.</source>
<translation>Cada estimación es la media de un bloque de {size} de ancho, a partir de {count} puntos.</translation>
</message>
<message>
<source>A block height needs a block size and a vertical coordinate.</source>
<translation>La altura del bloque necesita un tamaño de bloque y una coordenada vertical.</translation>
</message>
<message>
<source>A block holds about {count} samples, but only the {most} nearest its centre are used. Raise the number of samples, or krige to polygons.</source>
<translation>Un bloque contiene unas {count} muestras, pero solo se usan las {most} más cercanas a su centro. Aumente el máximo de muestras, o use Kriging en objetos con polígonos.</translation>
</message>
<message>
<source>{name} ({how})</source>
<translation>{name} ({how})</translation>
</message>
<message>
<source>{label} {exponent}</source>
<translation>{label} {exponent}</translation>
</message>
<message>
<source>The samples cannot tell all {count} drifts apart, so each is weighed by how much it explains.</source>
<translation>Las muestras no permiten distinguir las {count} derivas, así que cada una se pondera según lo que explica.</translation>
</message>
<message>
<source>{count} drifts are many for {samples} samples, and some will fit by chance. Set "Drift bands" (DRIFT_BANDS) to all, which finds those that matter.</source>
<translation>{count} derivas son muchas para {samples} muestras, y algunas ajustarán por azar. Elija todas en «Bandas de deriva» (DRIFT_BANDS), que encuentra las que importan.</translation>
</message>
<message>
<source>The model was fitted to the field "{fitted}", but this run has "{asked}". Unless they are the same variable in the same unit, the results are wrong: clear the model file, or fit again.</source>
<translation>El modelo se ajustó al campo «{fitted}», pero esta ejecución tiene «{asked}». Salvo que sean la misma variable en la misma unidad, los resultados son erróneos: quite el archivo de modelo, o ajuste de nuevo.</translation>
</message>
<message>
<source>The bounds are those of the model file: {lower} and {upper}.</source>
<translation>Las cotas son las del archivo de modelo: {lower} y {upper}.</translation>
</message>
<message>
<source>The model was fitted for the transform "{fitted}", but this run has "{asked}". Leave the transform unset, or fit the model again.</source>
<translation>El modelo se ajustó para la transformación «{fitted}», pero esta ejecución usa «{asked}». Deje la transformación sin indicar, o ajuste de nuevo el modelo.</translation>
</message>
<message>
<source>Field "{field}" has {count} values beyond the bounds (first: {value} at feature {feature}). Correct those values, or widen the bounds.</source>
<translation>El campo "{field}" tiene {count} valores fuera de las cotas (primero: {value} en el objeto {feature}). Corrija esos valores, o amplíe las cotas.</translation>
</message>
<message>
<source>Field "{field}" has {count} values below 0 (first: feature {feature}), which have no square root. Choose the normal-score transform, or remove those features.</source>
<translation>El campo «{field}» tiene {count} valores menores que 0 (el primero: objeto {feature}), que no tienen raíz cuadrada. Elija la transformación de puntuación normal, o elimine esos objetos.</translation>
</message>
<message>
<source>Field "{field}" has {count} values at or below 0 (first: feature {feature}), and this transform needs positive values. Choose the normal-score transform, or remove those features.</source>
<translation>El campo «{field}» tiene {count} valores menores o iguales que 0 (el primero: objeto {feature}), y esta transformación necesita valores positivos. Elija la transformación de puntuación normal, o elimine esos objetos.</translation>
</message>
<message>
<source>The value on the outline lies beyond the bounds, or the transform cannot take it, as a logarithm cannot take 0. Change that value, or leave the bounds or the transform unset.</source>
<translation>El valor en el contorno queda fuera de las cotas, o la transformación no lo admite, como un logaritmo no admite 0. Cambie ese valor, o deje sin definir las cotas o la transformación.</translation>
</message>
<message>
<source>"{layer}" has no features. Check its filter and selection.</source>
<translation>«{layer}» no tiene objetos. Revise su filtro y su selección.</translation>
</message>
<message>
<source>{count} {count:target has|targets have} no location, and so no estimate.</source>
<translation>{count} {count:objetivo no tiene|objetivos no tienen} ubicación, y por tanto tampoco estimación.</translation>
</message>
<message>
<source>The targets are not points, so the block size is not used.</source>
<translation>Los objetivos no son puntos, así que no se usa el tamaño de bloque.</translation>
</message>
<message>
<source>In 3D, lines and polygons need the vertical coordinate field as their level.</source>
<translation>En 3D, las líneas y los polígonos necesitan el campo de coordenada vertical como nivel.</translation>
</message>
<message>
<source>{count} {count:polygon lies|polygons lie} partly outside a drift raster or on its NoData. {count:Its estimate is for the rest of its|Their estimates are for the rest of their} area.</source>
<translation>{count} {count:polígono queda|polígonos quedan} en parte fuera de un ráster de deriva o en su NoData. Se estima el resto de su área.</translation>
</message>
<message>
<source>{count} {count:polygon lies|polygons lie} partly where no path leads. {count:Its estimate is for the rest of its|Their estimates are for the rest of their} area.</source>
<translation>{count} {count:polígono queda|polígonos quedan} en parte donde no llega ningún camino. Se estima el resto de su área.</translation>
</message>
<message>
<source>"{layer}" has no field "{name}" to give the classes. Add that field, or give a class raster.</source>
<translation>«{layer}» no tiene un campo «{name}» que dé las clases. Añada ese campo, o indique un ráster de clases.</translation>
</message>
<message>
<source>"{layer}" has no field "{name}" to give the drift. Add that field, or give a drift raster.</source>
<translation>«{layer}» no tiene un campo «{name}» que dé la deriva. Añada ese campo, o indique un ráster de deriva.</translation>
</message>
<message>
<source>"{layer}" has no field "{name}" to give the time of each feature. Add that field. For a map of every time, use Kriging over time.</source>
<translation>«{layer}» no tiene un campo «{name}» que dé el tiempo de cada objeto. Añada ese campo. Para un mapa de cada tiempo, use Kriging en el tiempo.</translation>
</message>
<message>
<source>Field "{name}" holds dates in the samples, but none in "{layer}". Give both dates.</source>
<translation>El campo «{name}» contiene fechas en las muestras, pero no en «{layer}». Dé fechas a ambos.</translation>
</message>
<message>
<source>Field "{name}" holds numbers in the samples, but none in "{layer}". Give both numbers.</source>
<translation>El campo «{name}» contiene números en las muestras, pero no en «{layer}». Dé números a ambos.</translation>
</message>
<message>
<source>{count} {count:feature|features} of "{layer}" {count:has|have} no time, and so no estimate (first: feature {feature}).</source>
<translation>{count} {count:objeto|objetos} de "{layer}" no {count:tiene|tienen} tiempo, y por tanto tampoco estimación (primero: objeto {feature}).</translation>
</message>
<message>
<source>There are over {limit} times to map. Give fewer as "Times to map" (TIMES), such as {first} to {last} by {step}.</source>
<translation>Hay más de {limit} tiempos que cartografiar. Dé menos en «Tiempos que cartografiar» (TIMES), como {first} to {last} by {step}.</translation>
</message>
<message>
<source>{count} {count:time lies|times lie} outside the record, which runs from {first} to {last}. Estimates there fall back to the usual value of each place.</source>
<translation>{count} {count:momento queda|momentos quedan} fuera del registro, que va de {first} a {last}. Allí las estimaciones vuelven al valor habitual de cada lugar.</translation>
</message>
<message>
<source>{tested} of the {count} samples are tested. For {buffered} of them, the neighbours within up to {radius} are withheld too. Each is kriged from the samples all round it, whatever the search.</source>
<translation>Se prueban {tested} de las {count} muestras. En {buffered} de ellas se retienen también las vecinas hasta una distancia de {radius}. Cada una se estima con las muestras de todo su alrededor, sea cual sea la búsqueda.</translation>
</message>
<message>
<source>{tested} of the {count} samples are tested. They are as far from each other as the map is from them, so each is withheld alone. It is kriged from the samples all round it, whatever the search.</source>
<translation>Se prueban {tested} de las {count} muestras. Distan entre sí tanto como el mapa de ellas, así que cada una se retira sola. Se krigea con las muestras de todo su alrededor, sea cual sea la búsqueda.</translation>
</message>
<message>
<source>Leaving out one point of a line would understate the map's errors, so the samples are tested as far from the others as the map is.</source>
<translation>Dejar fuera un solo punto de una línea subestimaría los errores del mapa, así que las muestras se prueban tan lejos de las demás como lo está el mapa.</translation>
</message>
<message>
<source>Each fold withholds whole lines. That doubles the gaps, so the map is better than these scores.</source>
<translation>Cada partición excluye líneas enteras. Eso duplica los huecos, así que el mapa es mejor que estos resultados.</translation>
</message>
<message>
<source>The lines are too few or too short to be withheld whole, so blocks of them are.</source>
<translation>Las líneas son demasiado pocas o cortas para excluirlas enteras, así que se excluyen por bloques.</translation>
</message>
<message>
<source>One station cannot be withheld, so gaps in time are tested.</source>
<translation>Una sola estación no se puede retirar, así que se prueban huecos en el tiempo.</translation>
</message>
<message>
<source>With a time field, each station is withheld without its neighbours being so. For clustered stations, choose spatial blocks.</source>
<translation>Con un campo de tiempo, cada estación se retira sin sus vecinas. Para estaciones agrupadas, elija bloques espaciales.</translation>
</message>
<message>
<source>Runs of {count} visits were withheld from one station at a time. That tells how well gaps in a record are filled. It flatters the map, whose cells have no record.</source>
<translation>Se retiraron tramos de {count} visitas de una estación cada vez. Eso dice lo bien que se rellenan los huecos de un registro. Favorece al mapa, cuyas celdas no tienen registro.</translation>
</message>
<message>
<source>Test samples at a station tell how well gaps are filled, and those elsewhere how good the map is.</source>
<translation>Las muestras de prueba en una estación dicen lo bien que se rellenan los huecos, y las demás lo bueno que es el mapa.</translation>
</message>
<message>
<source>Whole stations were withheld, with all their times. That tells how good the map is at a place without a station. For how well gaps in a record are filled, choose gaps in time.</source>
<translation>Se retiraron estaciones enteras, con todos sus tiempos. Eso dice lo bueno que es el mapa en un lugar sin estación. Para saber lo bien que se rellenan los huecos de un registro, elija huecos en el tiempo.</translation>
</message>
<message>
<source>The thickness raster has no value in {count} {count:cell|cells}, which {count:adds|add} nothing to the volumes and masses.</source>
<translation>El ráster de espesor no tiene valor en {count} {count:celda|celdas}, que no {count:añade|añaden} nada a los volúmenes ni a las masas.</translation>
</message>
<message>
<source>The thickness raster "{name}" has values below 0, such as {value}. Correct them, or declare them as NoData.</source>
<translation>El ráster de espesor "{name}" tiene valores menores que 0, como {value}. Corríjalos, o declárelos NoData.</translation>
</message>
<message>
<source>{count} {count:zone holds|zones hold} no simulated cell, and so {count:has|have} no statistics.</source>
<translation>{count} {count:zona no contiene|zonas no contienen} ninguna celda simulada, y no {count:tiene|tienen} estadísticas.</translation>
</message>
<message>
<source>{count} {count:zone reaches|zones reach} past the extent, the mask or the drift. The statistics are for the simulated part alone.</source>
<translation>{count} {count:zona sobrepasa|zonas sobrepasan} la extensión, la máscara o la deriva. Las estadísticas son solo de la parte simulada.</translation>
</message>
<message>
<source>Distance ({unit})</source>
<translation>Distancia ({unit})</translation>
</message>
<message>
<source>Same time</source>
<translation>Mismo tiempo</translation>
</message>
<message>
<source>Same station</source>
<translation>Misma estación</translation>
</message>
<message>
<source>Time lag (days)</source>
<translation>Paso de tiempo (días)</translation>
</message>
<message>
<source>Time lag</source>
<translation>Paso de tiempo</translation>
</message>
<message>
<source>95% interval</source>
<translation>Intervalo del 95%</translation>
</message>
<message>
<source>Estimated</source>
<translation>Estimado</translation>
</message>
<message>
<source>Observed</source>
<translation>Observado</translation>
</message>
<message>
<source>Correlation</source>
<translation>Correlación</translation>
</message>
<message>
<source>Vertical</source>
<translation>Vertical</translation>
</message>
<message>
<source>Horizontal</source>
<translation>Horizontal</translation>
</message>
<message>
<source>All directions</source>
<translation>Todas las direcciones</translation>
</message>
<message>
<source>Azimuth {a}°</source>
<translation>Azimut {a}°</translation>
</message>
<message>
<source>{direction}, dip {dip}°</source>
<translation>{direction}, inclinación {dip}°</translation>
</message>
<message>
<source>Averages need a model of the values themselves, without a transform.</source>
<translation>Los promedios necesitan un modelo de los propios valores, sin transformación.</translation>
</message>
<message>
<source>A nugget averages out of a polygon. Give a model with a range.</source>
<translation>La pepita desaparece al promediar en un polígono. Indique un modelo con alcance.</translation>
</message>
<message>
<source>Area-to-point kriging</source>
<translation>Kriging de área a punto</translation>
</message>
<message>
<source>polygons,downscaling,disaggregation,deconvolution,averages,areal</source>
<translation>polígonos,reducción de escala,desagregación,deconvolución,promedios,áreas</translation>
</message>
<message>
<source>Turns values that are averages over polygons into a smooth raster, with its variance.

Use it for rates by district, or for means by field or by coarse cell. The raster averages back to each polygon's value. Divide totals by their areas first, or for cases among people give the size field. Without a model, that of point values is derived from the averages, and the variance is calibrated on withheld polygons.</source>
<translation>Convierte valores que son promedios de polígonos en un ráster suave, con su varianza.

Úselo para tasas por distrito, o para medias por parcela o por celda gruesa. El ráster reproduce en promedio el valor de cada polígono. Divida antes los totales por sus áreas o, para casos entre personas, indique el campo de tamaño. Sin modelo, el de los valores puntuales se deduce de los promedios, y la varianza se calibra con polígonos retenidos.</translation>
</message>
<message>
<source>Polygons</source>
<translation>Polígonos</translation>
</message>
<message>
<source>Each holds the average over its area.</source>
<translation>Cada uno contiene el promedio sobre su área.</translation>
</message>
<message>
<source>The average, as numbers or as text that holds numbers.</source>
<translation>El promedio, como números o como texto que contiene números.</translation>
</message>
<message>
<source>Point samples</source>
<translation>Muestras puntuales</translation>
</message>
<message>
<source>Measurements of the same variable at points. The map honours these too.</source>
<translation>Mediciones de la misma variable en puntos. El mapa también las respeta.</translation>
</message>
<message>
<source>Value field of the point samples</source>
<translation>Campo de valores de las muestras puntuales</translation>
</message>
<message>
<source>Unset, the field that is named like the polygons' value field.</source>
<translation>Sin definir, el campo que se llama como el campo de valores de los polígonos.</translation>
</message>
<message>
<source>Downscale a raster</source>
<translation>Afinar un ráster</translation>
</message>
<message>
<source>disaggregation,area-to-point,resample,climate,coarse,sharpen,DEM</source>
<translation>desagregación,reducción de escala,área a punto,remuestrear,clima,grueso,MDE</translation>
</message>
<message>
<source>Turns a coarse raster into a fine one that follows a DEM or other drifts, with its variance.

Use it for a climate model's or a satellite's cells. Each is taken as the mean over its ground, and the fine cells average back to it. The map has the cells of the first drift, unless you give others. Without a drift it is a smooth surface.</source>
<translation>Convierte un ráster grueso en uno fino que sigue un MDE u otras derivas, con su varianza.

Úselo para las celdas de un modelo climático o de un satélite. Cada una se toma como la media de su terreno, y las celdas finas la reproducen en promedio. El mapa tiene las celdas de la primera deriva, salvo que indique otras. Sin deriva es una superficie suave.</translation>
</message>
<message>
<source>Coarse raster</source>
<translation>Ráster grueso</translation>
</message>
<message>
<source>Each cell of its first band holds a mean.</source>
<translation>Cada celda de su primera banda contiene una media.</translation>
</message>
<message>
<source>The method is area-to-point kriging, which spreads each area's mean over it.</source>
<translation>El método es el kriging de área a punto, que reparte la media de cada área sobre ella.</translation>
</message>
<message>
<source>Cokriging</source>
<translation>Cokriging</translation>
</message>
<message>
<source>secondary,covariate,cross-variogram,coregionalization,multivariate</source>
<translation>secundaria,covariable,variograma cruzado,corregionalización,multivariante</translation>
</message>
<message>
<source>Maps a variable with the help of related ones that were sampled more densely.

Use it when a cheap measurement goes with a costly one. If the helper is a raster, use it as a drift in Kriging instead.

The model is fitted automatically. To type one, give the variable's, each secondary one's, then each pair's, with semicolons between: spherical(0.6, 900); spherical(0.5, 900); spherical(0.4, 900).</source>
<translation>Crea el mapa de una variable con ayuda de otras relacionadas, muestreadas con más densidad.

Úselo cuando una medición barata se relaciona con una costosa. Si la variable auxiliar es un ráster, úsela como deriva en Kriging.

El modelo se ajusta automáticamente. Para escribir uno, indique el de la variable, el de cada secundaria y luego el de cada par, separados por punto y coma: spherical(0.6, 900); spherical(0.5, 900); spherical(0.4, 900).</translation>
</message>
<message>
<source>Secondary samples</source>
<translation>Muestras secundarias</translation>
</message>
<message>
<source>Points at the same or other places. It may be the layer of the samples.</source>
<translation>Puntos en los mismos lugares o en otros. Puede ser la capa de las muestras.</translation>
</message>
<message>
<source>Secondary fields</source>
<translation>Campos secundarios</translation>
</message>
<message>
<source>Up to 5 related variables. They take the same transform and trend, but no drift.</source>
<translation>Hasta 5 variables relacionadas. Usan la misma transformación y tendencia, pero ninguna deriva.</translation>
</message>
<message>
<source>Choose 1 to {limit} secondary fields.</source>
<translation>Elija de 1 a {limit} campos secundarios.</translation>
</message>
<message>
<source>Cokriging cannot keep repeated measurements. Average them.</source>
<translation>El cokriging no puede conservar mediciones repetidas. Promédielas.</translation>
</message>
<message>
<source>The method is cokriging, a weighted average of the nearby samples of it and of {others}.</source>
<translation>El método es el cokriging, una media ponderada de las muestras cercanas de ella y de {others}.</translation>
</message>
<message>
<source>"{name}" has values that the transform cannot take, so it is used as it is.</source>
<translation>«{name}» tiene valores que la transformación no admite, así que se usa tal cual.</translation>
</message>
<message>
<source>The model was fitted to all variables together, by likelihood.</source>
<translation>El modelo se ajustó a todas las variables a la vez, por verosimilitud.</translation>
</message>
<message>
<source>The secondary variables' averages are taken as their known means.</source>
<translation>Los promedios de las variables secundarias se toman como sus medias conocidas.</translation>
</message>
<message>
<source>Under the model, "{first}" and "{second}" have a correlation of {correlation}.</source>
<translation>Según el modelo, «{first}» y «{second}» tienen una correlación de {correlation}.</translation>
</message>
<message>
<source>Variables</source>
<translation>Variables</translation>
</message>
<message>
<source>Variograms and cross-variograms, with the model. Variables that share few places show their cross-covariance instead.</source>
<translation>Variogramas y variogramas cruzados, con el modelo. Para las variables que comparten pocos lugares se presenta la covarianza cruzada.</translation>
</message>
<message>
<source>Did the secondary variables help?</source>
<translation>¿Ayudaron las variables secundarias?</translation>
</message>
<message>
<source>Kriging alone</source>
<translation>Solo kriging</translation>
</message>
<message>
<source>Cokriging where the secondary variables were measured</source>
<translation>Cokriging donde se midieron las variables secundarias</translation>
</message>
<message>
<source>ME</source>
<translation>ME</translation>
</message>
<message>
<source>MAE</source>
<translation>MAE</translation>
</message>
<message>
<source>RMSE</source>
<translation>RMSE</translation>
</message>
<message>
<source>MSSE</source>
<translation>MSSE</translation>
</message>
<message>
<source>Share inside the 95% interval</source>
<translation>Proporción dentro del intervalo del 95%</translation>
</message>
<message>
<source>CRPS</source>
<translation>CRPS</translation>
</message>
<message>
<source>{count} samples were withheld, a tenth of all at a time. Secondary samples at their places were withheld too, since a cell of the map has none. The model has seen all samples, so the scores of cokriging are slightly optimistic. These tests use the model's own variance, without any calibration.</source>
<translation>Se retiraron {count} muestras, una décima parte del total cada vez. También se retiraron las muestras secundarias de sus lugares, pues una celda del mapa no tiene ninguna. El modelo ha visto todas las muestras, lo que favorece un poco al cokriging. Estas pruebas usan la varianza del propio modelo, sin calibrar.</translation>
</message>
<message>
<source>Thiessen, inverse distance or spline</source>
<translation>Thiessen, distancia inversa o spline</translation>
</message>
<message>
<source>IDW,Voronoi,nearest neighbour,thin-plate spline,interpolation,deterministic</source>
<translation>IDW,Voronoi,vecino más próximo,spline de placa delgada,interpolación,determinista</translation>
</message>
<message>
<source>Maps a variable without a model, and without an error.

Use it where a standard asks for one of these methods, or to compare with kriging. The mean of a Thiessen map within a mask is the area-weighted mean of the samples, as used for a catchment's rainfall.</source>
<translation>Crea el mapa de una variable sin modelo y sin estimar el error.

Úselo cuando una norma exija uno de estos métodos, o para comparar con el kriging. La media de un mapa de Thiessen dentro de una máscara es la media de las muestras ponderada por área, como la usada para la lluvia de una cuenca.</translation>
</message>
<message>
<source>Thiessen gives each cell its nearest sample. The spline is the smoothest surface through the samples, and can overshoot them.</source>
<translation>Thiessen asigna a cada celda su muestra más cercana. El spline es la superficie más suave que pasa por las muestras, y puede rebasar sus valores.</translation>
</message>
<message>
<source>Power</source>
<translation>Potencia</translation>
</message>
<message>
<source>For inverse distance: higher favours the nearest.</source>
<translation>Para la distancia inversa: un valor mayor favorece a las más cercanas.</translation>
</message>
<message>
<source>The interpolated map.</source>
<translation>El mapa interpolado.</translation>
</message>
<message>
<source>Thiessen polygons</source>
<translation>Polígonos de Thiessen</translation>
</message>
<message>
<source>Each sample's part of the map or the mask, with its area and its share of the whole as its weight.</source>
<translation>La parte del mapa o de la máscara de cada muestra, con su área y, como peso, su proporción del total.</translation>
</message>
<message>
<source>Area-weighted mean</source>
<translation>Media ponderada por área</translation>
</message>
<message>
<source>A spline cannot pass through repeated measurements. Average them.</source>
<translation>Un spline no puede pasar por mediciones repetidas. Promédielas.</translation>
</message>
<message>
<source>Method: {name}.</source>
<translation>Método: {name}.</translation>
</message>
<message>
<source>Each cell uses its nearest {count} samples.</source>
<translation>Cada celda usa sus {count} muestras más cercanas.</translation>
</message>
<message>
<source>The area-weighted mean of the map is {mean}.</source>
<translation>La media del mapa ponderada por área es {mean}.</translation>
</message>
<message>
<source>{count} {count:sample is|samples are} nearest to no part of the map, and {count:gets|get} no polygon.</source>
<translation>{count} {count:muestra no es la más cercana|muestras no son las más cercanas} a ninguna parte del mapa, y no {count:recibe|reciben} polígono.</translation>
</message>
<message>
<source>{name} Thiessen polygons</source>
<translation>Polígonos de Thiessen de {name}</translation>
</message>
<message>
<source>The method is {name}, which states no error. Compare methods tests it against kriging.</source>
<translation>El método es {name}, que no da ningún error. Comparar métodos lo contrasta con el kriging.</translation>
</message>
<message>
<source>The Thiessen polygons could not be built. Some samples may nearly coincide: merge those, or skip this output.</source>
<translation>No se pudieron construir los polígonos de Thiessen. Puede que algunas muestras casi coincidan: fusiónelas, u omita esta salida.</translation>
</message>
<message>
<source>The map is too large for Thiessen polygons in one projection. Give a smaller extent, or skip this output.</source>
<translation>El mapa es demasiado grande para polígonos de Thiessen en una sola proyección. Dé una extensión menor, u omita esta salida.</translation>
</message>
<message>
<source>Each sample stands for the ground that is nearest to it. Weighted by those areas, the mean of the {count} {count:sample|samples} is {mean}.</source>
<translation>Cada muestra representa el terreno que le queda más cerca. Ponderada por esas áreas, la media de las {count} muestras es {mean}.</translation>
</message>
<message>
<source>The polygons, each with its share of the area if they are few.</source>
<translation>Los polígonos, cada uno con su proporción del área si son pocos.</translation>
</message>
<message>
<source>Areas are in {unit} squared.</source>
<translation>Las áreas están en {unit} al cuadrado.</translation>
</message>
<message>
<source>Area</source>
<translation>Área</translation>
</message>
<message>
<source>Weight</source>
<translation>Peso</translation>
</message>
<message>
<source>Factorial kriging</source>
<translation>Kriging factorial</translation>
</message>
<message>
<source>components,filter,scales,nested,regional,local,anomaly,background</source>
<translation>componentes,filtro,escalas,anidado,regional,local,anomalía,fondo</translation>
</message>
<message>
<source>Splits a kriged map into the mean and a component for each structure of the model.

Use it to tell local anomalies from the regional background. The bands add up to the kriging estimate. Without a model, a nugget, a short range and a long range are fitted. The nugget's component is 0 except at the samples.</source>
<translation>Descompone un mapa de kriging en la media y una componente por cada estructura del modelo.

Úselo para distinguir las anomalías locales del fondo regional. Las bandas suman la estimación de kriging. Sin modelo, se ajustan una pepita, un alcance corto y uno largo. La componente de la pepita es 0 salvo en las muestras.</translation>
</message>
<message>
<source>Components</source>
<translation>Componentes</translation>
</message>
<message>
<source>The mean, then a band for each structure.</source>
<translation>La media y luego una banda por estructura.</translation>
</message>
<message>
<source>The components are of the transformed values, and add up to those.</source>
<translation>Las componentes son de los valores transformados, y su suma da esos valores.</translation>
</message>
<message>
<source>{name} components</source>
<translation>Componentes de {name}</translation>
</message>
<message>
<source>The estimate is split into the mean and {count} {count:component|components}, each of one scale.</source>
<translation>La estimación se divide en la media y {count} {count:componente|componentes}, con una escala por componente.</translation>
</message>
<message>
<source>Indicator kriging</source>
<translation>Kriging de indicadores</translation>
</message>
<message>
<source>probability,threshold,exceedance,classes,categories,soil type,facies</source>
<translation>probabilidad,umbral,excedencia,clases,categorías,tipo de suelo,facies</translation>
</message>
<message>
<source>Maps the probability of exceeding each threshold, or of belonging to each class.

Use it for categories such as soil types, or for values that no transform makes normal, such as many below a detection limit. Without thresholds, each distinct value of the field is a class. Each threshold or class gets its own automatic model, unless you give one for all.</source>
<translation>Crea el mapa de la probabilidad de superar cada umbral, o de pertenecer a cada clase.

Úselo para categorías como tipos de suelo, o para valores que ninguna transformación hace normales, como cuando muchos están bajo un límite de detección. Sin umbrales, cada valor distinto del campo es una clase. Cada umbral o clase recibe su propio modelo automático, salvo que indique uno para todos.</translation>
</message>
<message>
<source>Thresholds</source>
<translation>Umbrales</translation>
</message>
<message>
<source>Such as 200,500,1000. Unset, the field holds classes.</source>
<translation>Por ejemplo, 200,500,1000. Si se omiten, el campo contiene clases.</translation>
</message>
<message>
<source>A band for each threshold or class.</source>
<translation>Una banda por umbral o clase.</translation>
</message>
<message>
<source>Likeliest class</source>
<translation>Clase más probable</translation>
</message>
<message>
<source>The number of the likeliest class, from 1. With thresholds, the classes are the intervals below, between and above them.</source>
<translation>El número de la clase más probable, desde 1. Con umbrales, las clases son los intervalos por debajo, entre ellos y por encima.</translation>
</message>
<message>
<source>{name} probability</source>
<translation>Probabilidad de {name}</translation>
</message>
<message>
<source>{name} likeliest class</source>
<translation>Clase más probable de {name}</translation>
</message>
<message>
<source>The commonest class is "{name}", with about {share} of the map.</source>
<translation>La clase más común es "{name}", con cerca del {share} del mapa.</translation>
</message>
<message>
<source>About {share} of the map exceeds {threshold}.</source>
<translation>Cerca del {share} del mapa supera {threshold}.</translation>
</message>
<message>
<source>Band</source>
<translation>Banda</translation>
</message>
<message>
<source>Share of the samples</source>
<translation>Proporción de las muestras</translation>
</message>
<message>
<source>Share of the map</source>
<translation>Proporción del mapa</translation>
</message>
<message>
<source>Indicators know only on which side of a threshold each sample lies. By the model of Kriging and Totals, which uses the values themselves, it is {share}.</source>
<translation>Los indicadores solo saben a qué lado de un umbral está cada muestra. Según el modelo de Kriging y Totales, que usa los valores mismos, es el {share}.</translation>
</message>
<message>
<source>Beside Kriging</source>
<translation>Frente a Kriging</translation>
</message>
<message>
<source>Share of the map over it</source>
<translation>Proporción del mapa por encima</translation>
</message>
<message>
<source>The same by Kriging</source>
<translation>La misma según Kriging</translation>
</message>
<message>
<source>Kriging</source>
<translation>Kriging</translation>
</message>
<message>
<source>ordinary kriging,simple kriging,universal kriging,external drift,regression kriging,block kriging,DEM,interpolation,raster,surface,variance,probability</source>
<translation>kriging ordinario,kriging simple,kriging universal,deriva externa,kriging de regresión,kriging de bloques,krigeado,krigeaje,MDE,DEM,interpolación,ráster,superficie,varianza,probabilidad</translation>
</message>
<message>
<source>Maps a variable from samples, with the error of every cell.

Choose the samples and a field, and run: the model and any transform are chosen automatically, and the error is calibrated on withheld samples. Add a drift raster if the variable follows one, as temperature follows a DEM.

It is ordinary kriging by default, simple kriging with a known mean, universal kriging with a trend, and kriging with external drift with a drift raster.</source>
<translation>Cartografía una variable a partir de muestras, con el error de cada celda.

Elija las muestras y un campo, y ejecute: el modelo y cualquier transformación se eligen automáticamente, y el error se calibra con muestras retenidas. Añada un ráster de deriva si la variable sigue a uno, como la temperatura sigue a un MDE.

Es kriging ordinario por defecto, kriging simple con una media conocida, kriging universal con una tendencia y kriging con deriva externa con un ráster de deriva.</translation>
</message>
<message>
<source>Kriging of change</source>
<translation>Kriging del cambio</translation>
</message>
<message>
<source>difference,before,after,campaigns,dates,rise,fall,drawdown,monitoring,paired</source>
<translation>diferencia,antes,después,campañas,fechas,subida,bajada,abatimiento,seguimiento,pareado</translation>
</message>
<message>
<source>Maps the change between two campaigns or dates, with its error and the probability of a rise.

Use it instead of subtracting two maps, which overstates the error. Give two fields, two layers, or a time field and two dates. Places that were sampled only once count too. A model, trend or known mean that you give is that of the change.</source>
<translation>Cartografía el cambio entre dos campañas o fechas, con su error y la probabilidad de una subida.

Úselo en vez de restar dos mapas, lo que exagera el error. Indique dos campos, dos capas, o un campo de tiempo y dos fechas. Los lugares muestreados una sola vez también cuentan. Un modelo, tendencia o media conocida que indique es el del cambio.</translation>
</message>
<message>
<source>Later samples</source>
<translation>Muestras posteriores</translation>
</message>
<message>
<source>The second campaign, at the same or other places. Unset, the first layer holds both.</source>
<translation>La segunda campaña, en los mismos lugares o en otros. Sin definir, la primera capa contiene ambas.</translation>
</message>
<message>
<source>Later value field</source>
<translation>Campo de valores posterior</translation>
</message>
<message>
<source>Unset, it has the name of the value field. To pick another field of the first layer here, choose that layer as the later samples too.</source>
<translation>Sin definir, se llama como el campo de valores. Para elegir aquí otro campo de la primera capa, elija esa capa también como muestras posteriores.</translation>
</message>
<message>
<source>With a time field: a time such as 2021-03-04, which takes the round of visits about then, or a period such as 2021-03-01 to 2021-05-31. Unset, the first time.</source>
<translation>Con un campo de tiempo: un momento como 2021-03-04, que toma la ronda de visitas de entonces, o un periodo como 2021-03-01 to 2021-05-31. Sin definir, el primer momento.</translation>
</message>
<message>
<source>The later time or period. Unset, the last time.</source>
<translation>El momento o periodo posterior. Sin definir, el último momento.</translation>
</message>
<message>
<source>Change</source>
<translation>Cambio</translation>
</message>
<message>
<source>Later less earlier, in the data's units.</source>
<translation>Lo posterior menos lo anterior, en las unidades de los datos.</translation>
</message>
<message>
<source>The expected squared error of each cell's change.</source>
<translation>El error cuadrático esperado del cambio de cada celda.</translation>
</message>
<message>
<source>Probability of a rise</source>
<translation>Probabilidad de subida</translation>
</message>
<message>
<source>Near 1 where the variable has surely risen, and near 0 where it surely has not.</source>
<translation>Cerca de 1 donde la variable seguro ha subido, y cerca de 0 donde seguro que no.</translation>
</message>
<message>
<source>Give either the later values, as a field or a layer, or a time field with the times before and after.</source>
<translation>Indique o bien los valores posteriores, como campo o capa, o bien un campo de tiempo con los momentos de antes y después.</translation>
</message>
<message>
<source>A change takes no value on the outline. Leave it unset.</source>
<translation>Un cambio no admite valor en el contorno. Déjelo sin definir.</translation>
</message>
<message>
<source>Change: {name}</source>
<translation>Cambio: {name}</translation>
</message>
<message>
<source>Variance of the change: {name}</source>
<translation>Varianza del cambio: {name}</translation>
</message>
<message>
<source>Probability of a rise: {name}</source>
<translation>Probabilidad de subida: {name}</translation>
</message>
<message>
<source>From {before} to {after}, {name} changed by {signed} on average, which is within the margin of error of ± {margin}.</source>
<translation>De {before} a {after}, {name} cambió {signed} en promedio, lo que está dentro del margen de error de ± {margin}.</translation>
</message>
<message>
<source>From {before} to {after}, {name} rose by {size} on average, give or take {margin}.</source>
<translation>De {before} a {after}, {name} subió {size} en promedio, con un margen de {margin}.</translation>
</message>
<message>
<source>From {before} to {after}, {name} fell by {size} on average, give or take {margin}.</source>
<translation>De {before} a {after}, {name} bajó {size} en promedio, con un margen de {margin}.</translation>
</message>
<message>
<source>the value</source>
<translation>el valor</translation>
</message>
<message>
<source>It clearly rose on {risen} of the mapped area, and clearly fell on {fallen}. Clearly means with a probability of 95% or more, and the margin holds nine times in ten.</source>
<translation>Subió claramente en el {risen} del área del mapa, y bajó claramente en el {fallen}. Claramente significa con una probabilidad del 95% o más, y el margen se cumple nueve veces de cada diez.</translation>
</message>
<message>
<source>From place to place, the change runs {span}.</source>
<translation>Según el lugar, el cambio va {span}.</translation>
</message>
<message>
<source>Kriging to features</source>
<translation>Kriging en objetos</translation>
</message>
<message>
<source>ordinary kriging,points,polygons,block kriging,areal mean,catchment,DEM</source>
<translation>kriging ordinario,puntos,polígonos,kriging de bloques,media areal,cuenca,MDE,DEM</translation>
</message>
<message>
<source>Estimates a variable at points, or its mean over lines or polygons, with the variance.

Use it for sites without a measurement, or for the mean of a parcel or catchment. The targets keep their fields, and gain estimate and variance.</source>
<translation>Estima una variable en puntos, o su media en líneas o polígonos, con la varianza.

Úselo para sitios sin medición, o para la media de una parcela o cuenca. Los objetivos conservan sus campos, y ganan estimate y variance.</translation>
</message>
<message>
<source>Targets</source>
<translation>Destinos</translation>
</message>
<message>
<source>Points, lines or polygons. Without drift rasters, they need fields named as the samples' drift fields. With a time field, they need that too.</source>
<translation>Puntos, líneas o polígonos. Sin rásteres de deriva, necesitan campos llamados como los de deriva de las muestras. Con un campo de tiempo, también necesitan ese.</translation>
</message>
<message>
<source>Adds the field exceedance: the probability of being above it.</source>
<translation>Añade el campo exceedance: la probabilidad de superarlo.</translation>
</message>
<message>
<source>Up to 100 probabilities. 0.05,0.5,0.975 adds the fields q5, q50 and q97_5.</source>
<translation>Hasta 100 probabilidades. 0.05,0.5,0.975 añade los campos q5, q50 y q97_5.</translation>
</message>
<message>
<source>Estimates</source>
<translation>Estimaciones</translation>
</message>
<message>
<source>The targets with their estimates.</source>
<translation>Los destinos con sus estimaciones.</translation>
</message>
<message>
<source>Give at most {limit} quantiles.</source>
<translation>Indique como máximo {limit} cuantiles.</translation>
</message>
<message>
<source>That is the error at a single place. A mean's is smaller.</source>
<translation>Ese es el error en un solo lugar. El de una media es menor.</translation>
</message>
<message>
<source>Kriging of many fields</source>
<translation>Kriging de varios campos</translation>
</message>
<message>
<source>batch,multiple,columns,bands,composition,compositional,texture,sand,silt,clay,elements,surfaces,horizons,formation tops,stratigraphy</source>
<translation>lote,varios,columnas,bandas,composición,composicional,textura,arena,limo,arcilla,elementos,superficies,horizontes,techos de formación,estratigrafía</translation>
</message>
<message>
<source>Maps several fields on one grid, with a band for each.

Use it for the many elements of a survey. Each field gets its own automatic model, from the samples that have a value in it. For the parts of a whole, such as sand, silt and clay, give their total: the maps then add up to it in every cell. Formation tops and other ordered surfaces never cross.</source>
<translation>Cartografía varios campos en una malla, con una banda para cada uno.

Úselo para los muchos elementos de un muestreo. Cada campo recibe su propio modelo automático, de las muestras que tienen valor en él. Para las partes de un todo, como arena, limo y arcilla, indique su total: los mapas lo suman entonces en cada celda. Los techos de formación y otras superficies ordenadas nunca se cruzan.</translation>
</message>
<message>
<source>Total of the parts</source>
<translation>Total de las partes</translation>
</message>
<message>
<source>If the fields are the parts of a whole: what they add up to, such as 100.</source>
<translation>Si los campos son las partes de un todo: lo que suman, por ejemplo 100.</translation>
</message>
<message>
<source>Surfaces that never cross</source>
<translation>Superficies que nunca se cruzan</translation>
</message>
<message>
<source>The fields are heights or depths of surfaces, from the top down. Deep ones then borrow from those above. Write a surface below a hole's end as &lt;120, or as a depth &gt;35.</source>
<translation>Los campos son alturas o profundidades de superficies, de arriba abajo. Las profundas se apoyan entonces en las de arriba. Escriba una superficie bajo el fondo de un sondeo como &lt;120, o como profundidad &gt;35.</translation>
</message>
<message>
<source>Probabilities such as 0.1,0.9. Unset, a quantile output has 0.05,0.5,0.95.</source>
<translation>Probabilidades como 0.1,0.9. Sin definir, una salida de cuantiles tiene 0.05,0.5,0.95.</translation>
</message>
<message>
<source>How many sets of the fields the output of that name has.</source>
<translation>Cuántos conjuntos de los campos tiene la salida de ese nombre.</translation>
</message>
<message>
<source>A band for each field, in its own units.</source>
<translation>Una banda para cada campo, en sus propias unidades.</translation>
</message>
<message>
<source>Variances</source>
<translation>Varianzas</translation>
</message>
<message>
<source>The expected squared error of each band's estimates.</source>
<translation>El error cuadrático esperado de las estimaciones de cada banda.</translation>
</message>
<message>
<source>All fields at one quantile, and then at the next.</source>
<translation>Todos los campos en un cuantil, y luego en el siguiente.</translation>
</message>
<message>
<source>Equally likely sets of the fields. Unless ordered, they are drawn independently.</source>
<translation>Conjuntos equiprobables de los campos. Si no están ordenados, se generan de forma independiente.</translation>
</message>
<message>
<source>Choose from 1 to {limit} value fields.</source>
<translation>Elija de 1 a {limit} campos de valores.</translation>
</message>
<message>
<source>Ordered surfaces have no total, no cycle and no size field. Leave those unset.</source>
<translation>Las superficies ordenadas no tienen total, ciclo ni campo de tamaño. Déjelos sin definir.</translation>
</message>
<message>
<source>The surfaces never cross, as each is kriged from the one before it.</source>
<translation>Las superficies nunca se cruzan, pues cada una se estima a partir de la anterior.</translation>
</message>
<message>
<source>Quantiles and realizations would miss the total. Skip them.</source>
<translation>Los cuantiles y las realizaciones no sumarían el total. Omítalos.</translation>
</message>
<message>
<source>Here realizations have at most {limit} bands, no blocks and no cycle. Ask for fewer, or use Gaussian simulation.</source>
<translation>Aquí las realizaciones tienen como máximo {limit} bandas, sin bloques ni ciclo. Pida menos, o use Simulación gaussiana.</translation>
</message>
<message>
<source>A total must be above 0, and needs at least two parts. Correct it, or leave it unset.</source>
<translation>Un total debe ser mayor que 0, y necesita al menos dos partes. Corríjalo, o déjelo sin definir.</translation>
</message>
<message>
<source>The parts of a total cannot all have one value on the outline. Leave that value unset.</source>
<translation>Las partes de un total no pueden tener todas un mismo valor en el contorno. Deje ese valor sin definir.</translation>
</message>
<message>
<source>The parts of a total are no directions, and have no mean in common. Leave the cycle and the known mean unset.</source>
<translation>Las partes de un total no son direcciones, ni tienen una media común. Deje sin definir el ciclo y la media conocida.</translation>
</message>
<message>
<source>The parts of a total lie between 0 and that total, and take no other bounds. Leave the bounds unset.</source>
<translation>Las partes de un total están entre 0 y ese total, y no admiten otras cotas. Deje las cotas sin definir.</translation>
</message>
<message>
<source>The given model serves every field. Unless they vary alike, leave it unset, so that each gets its own.</source>
<translation>El modelo dado sirve para todos los campos. Salvo que varíen igual, déjelo sin definir, para que cada uno reciba el suyo.</translation>
</message>
<message>
<source>Field "{name}" is applied to every value field. If it belongs to one of them, map that one on its own.</source>
<translation>El campo "{name}" se aplica a todos los campos de valores. Si corresponde a uno de ellos, cartografíe ese por separado.</translation>
</message>
<message>
<source>realization {number}</source>
<translation>realización {number}</translation>
</message>
<message>
<source>{name}: {text}</source>
<translation>{name}: {text}</translation>
</message>
<message>
<source>The samples of "{first}" and "{second}" lie in different classes. Map those fields one at a time, with the same grid.</source>
<translation>Las muestras de "{first}" y "{second}" están en clases distintas. Cartografíe esos campos de uno en uno, con la misma cuadrícula.</translation>
</message>
<message>
<source>The parts add up to the total in every cell. Kriged on their own, they missed it by {mean} on average and by {most} at most. That was shared out by their variances.</source>
<translation>Las partes suman el total en cada celda. Krigeadas por separado, se apartaban de él en {mean} de media y en {most} como máximo. Eso se repartió según sus varianzas.</translation>
</message>
<message>
<source>Kriging of the mean</source>
<translation>Kriging de la media</translation>
</message>
<message>
<source>coefficients,lapse rate,drift,trend,regression,DEM,least squares</source>
<translation>coeficientes,gradiente térmico,deriva,tendencia,regresión,MDE,DEM,mínimos cuadrados</translation>
</message>
<message>
<source>Estimates the mean, and the coefficients of the trend and drift, with their variances.

Use it for a regional mean that clusters do not bias, or for a lapse rate with an honest error. The coefficient raster fits them again to each cell's nearest samples, and shows how they change from place to place.</source>
<translation>Estima la media y los coeficientes de la tendencia y la deriva, con sus varianzas.

Úselo para una media regional no sesgada por los agrupamientos, o para un gradiente térmico con un error realista. El ráster de coeficientes los vuelve a ajustar con las muestras más cercanas a cada celda, e indica cómo cambian de un lugar a otro.</translation>
</message>
<message>
<source>Coefficients</source>
<translation>Coeficientes</translation>
</message>
<message>
<source>One row for each term of the mean.</source>
<translation>Una fila por cada término de la media.</translation>
</message>
<message>
<source>Local coefficients</source>
<translation>Coeficientes locales</translation>
</message>
<message>
<source>One band for each term, from each cell's nearest samples.</source>
<translation>Una banda por término, a partir de las muestras más cercanas a cada celda.</translation>
</message>
<message>
<source>Standard errors of the local coefficients</source>
<translation>Errores estándar de los coeficientes locales</translation>
</message>
<message>
<source>One band for each term.</source>
<translation>Una banda por término.</translation>
</message>
<message>
<source>With a known mean there is nothing to estimate. Leave it unset.</source>
<translation>Con una media conocida no hay nada que estimar. Omítala.</translation>
</message>
<message>
<source>The effects of classes and of many bands come from all samples together, so they have no map. Leave the rasters of coefficients and errors unset.</source>
<translation>Los efectos de las clases y de muchas bandas salen de todas las muestras juntas, así que no tienen mapa. Deje sin definir los rásteres de coeficientes y de errores.</translation>
</message>
<message>
<source>Patches share their coefficients, so the nearest without seams are used.</source>
<translation>Los parches comparten sus coeficientes, así que se usan las más cercanas sin saltos.</translation>
</message>
<message>
<source>the mean</source>
<translation>la media</translation>
</message>
<message>
<source>{name} coefficients</source>
<translation>Coeficientes de {name}</translation>
</message>
<message>
<source>From all samples the coefficients are the same in every cell.</source>
<translation>Con todas las muestras, los coeficientes son iguales en todas las celdas.</translation>
</message>
<message>
<source>{name} standard errors</source>
<translation>Errores estándar de {name}</translation>
</message>
<message>
<source>The mean of "{name}" is {value}, with a standard error of {error}.</source>
<translation>La media de "{name}" es {value}, con un error estándar de {error}.</translation>
</message>
<message>
<source>The term "{term}" is {value}, with a standard error of {error}.</source>
<translation>El término "{term}" es {value}, con un error estándar de {error}.</translation>
</message>
<message>
<source>The method is kriging of the mean, in which samples that lie close count less.</source>
<translation>El método es el kriging de la media, en el que las muestras próximas entre sí cuentan menos.</translation>
</message>
<message>
<source>Kriging over time</source>
<translation>Kriging en el tiempo</translation>
</message>
<message>
<source>space-time,spatio-temporal,time series,stations,daily,gap filling,dates,animation,NetCDF</source>
<translation>espacio-tiempo,espaciotemporal,serie temporal,estaciones,diario,relleno de huecos,fechas,animación,NetCDF</translation>
</message>
<message>
<source>Maps station records for every date, and fills their gaps.

Give a value field and a time field, or else one field for each time. One model is fitted to all dates, so a thin day borrows from the days round it, and from what each station usually shows. The maps share one grid and one colour scale, with a band for each time.</source>
<translation>Cartografía registros de estaciones para cada fecha, y rellena sus huecos.

Dé un campo de valores y un campo de tiempo, o bien un campo por cada tiempo. Se ajusta un solo modelo a todas las fechas, de modo que un día con pocos datos se apoya en los días cercanos y en lo que cada estación suele mostrar. Los mapas comparten una malla y una escala de color, con una banda por tiempo.</translation>
</message>
<message>
<source>Or: one field for each time</source>
<translation>O bien: un campo por cada tiempo</translation>
</message>
<message>
<source>For a table with a row for each station. The times are the dates or numbers in the fields' names, such as t2021_03_04 or rain1990.</source>
<translation>Para una tabla con una fila por estación. Los tiempos son las fechas o los números de los nombres de los campos, como t2021_03_04 o rain1990.</translation>
</message>
<message>
<source>A band for each time, in the data's units.</source>
<translation>Una banda por tiempo, en las unidades de los datos.</translation>
</message>
<message>
<source>Stations with their gaps filled</source>
<translation>Estaciones con sus huecos rellenados</translation>
</message>
<message>
<source>A point for each station and mapped time. The field estimated is 1 where the value was not measured.</source>
<translation>Un punto por estación y tiempo cartografiado. El campo estimated vale 1 donde el valor no se midió.</translation>
</message>
<message>
<source>Give either a value field and a time field, or one field for each time.</source>
<translation>Dé un campo de valores y un campo de tiempo, o bien un campo por cada tiempo.</translation>
</message>
<message>
<source>The filled table would have over {limit} rows. Give fewer times, or skip it.</source>
<translation>La tabla rellenada tendría más de {limit} filas. Dé menos tiempos, u omítala.</translation>
</message>
<message>
<source>The filled table has {rows} {rows:row|rows}, of which {count} {count:is|are} estimated.</source>
<translation>La tabla rellenada tiene {rows} filas, de las que {count} son estimadas.</translation>
</message>
<message>
<source>The drift changes within a station, so its gaps take the station's mean drift.</source>
<translation>La deriva cambia dentro de una estación, así que sus huecos toman la deriva media de la estación.</translation>
</message>
<message>
<source>{name} with gaps filled</source>
<translation>{name} con huecos rellenados</translation>
</message>
<message>
<source>Left: the samples among the barriers. Right: the distance that the model sees, from the cross to every place.</source>
<translation>Izquierda: las muestras entre las barreras. Derecha: la distancia que ve el modelo, desde la cruz hasta cada lugar.</translation>
</message>
<message>
<source>The samples cannot tell if barriers help.</source>
<translation>Las muestras no permiten saber si las barreras ayudan.</translation>
</message>
<message>
<source>Samples given less weight</source>
<translation>Muestras con menos peso</translation>
</message>
<message>
<source>Neighbours' value</source>
<translation>Valor de los vecinos</translation>
</message>
<message>
<source>Offsets</source>
<translation>Desfases</translation>
</message>
<message>
<source>An offset is how much too high the readings are.</source>
<translation>Un desfase es cuánto de más marcan las lecturas.</translation>
</message>
<message>
<source>From feature {id}</source>
<translation>Desde el objeto {id}</translation>
</message>
<message>
<source>Source</source>
<translation>Origen</translation>
</message>
<message>
<source>Offset</source>
<translation>Desfase</translation>
</message>
<message>
<source>Standard error</source>
<translation>Error estándar</translation>
</message>
<message>
<source>Vertical coordinate</source>
<translation>Coordenada vertical</translation>
</message>
<message>
<source>Effects of the drifts</source>
<translation>Efectos de las derivas</translation>
</message>
<message>
<source>Lowest typical value</source>
<translation>Valor típico más bajo</translation>
</message>
<message>
<source>Highest typical value</source>
<translation>Valor típico más alto</translation>
</message>
<message>
<source>Rise of the error without it</source>
<translation>Aumento del error sin ella</translation>
</message>
<message>
<source>The typical value at each level of a drift, averaged over the places and the other drifts. The band holds the effect with a probability of 95%.</source>
<translation>El valor típico en cada nivel de una deriva, promediado sobre los lugares y las demás derivas. La banda contiene el efecto con una probabilidad del 95%.</translation>
</message>
<message>
<source>The slope of the most valuable drift at the samples' places, over the middle four fifths of its values.</source>
<translation>La pendiente de la deriva más útil en los lugares de las muestras, sobre los cuatro quintos centrales de sus valores.</translation>
</message>
<message>
<source>{name} per unit of {drift}</source>
<translation>{name} por unidad de {drift}</translation>
</message>
<message>
<source>Effects of classes</source>
<translation>Efectos de las clases</translation>
</message>
<message>
<source>How far each class of "{name}" lies above the average of the samples, on the scale of the model. A class with few samples is drawn towards the others.</source>
<translation>Cuánto supera cada clase de «{name}» el promedio de las muestras, en la escala del modelo. Una clase con pocas muestras se acerca a las demás.</translation>
</message>
<message>
<source>Class</source>
<translation>Clase</translation>
</message>
<message>
<source>Effect</source>
<translation>Efecto</translation>
</message>
<message>
<source>Any other</source>
<translation>Cualquier otra</translation>
</message>
<message>
<source>Chance that it matters</source>
<translation>Probabilidad de que importe</translation>
</message>
<message>
<source>Coefficient</source>
<translation>Coeficiente</translation>
</message>
<message>
<source>Nearly equal to</source>
<translation>Casi igual a</translation>
</message>
<message>
<source>The effect is that of one standard deviation of the band, on the scale of the model. Bands that are nearly equal share one chance, and split their effect.</source>
<translation>El efecto es el de una desviación estándar de la banda, en la escala del modelo. Las bandas casi iguales comparten una probabilidad y se reparten su efecto.</translation>
</message>
<message>
<source>{count} {count:field is|fields are} mapped by kriging, with a band for each: {names}.</source>
<translation>Se {count:cartografía|cartografían} por kriging {count} {count:campo|campos}, con una banda por campo: {names}.</translation>
</message>
<message>
<source>Fields</source>
<translation>Campos</translation>
</message>
<message>
<source>Field</source>
<translation>Campo</translation>
</message>
<message>
<source>Censored</source>
<translation>Censurados</translation>
</message>
<message>
<source>Least estimate</source>
<translation>Estimación mínima</translation>
</message>
<message>
<source>Greatest estimate</source>
<translation>Estimación máxima</translation>
</message>
<message>
<source>Typical error</source>
<translation>Error típico</translation>
</message>
<message>
<source>The typical error is the RMSE of withheld samples.</source>
<translation>El error típico es el RMSE de las muestras retenidas.</translation>
</message>
<message>
<source>Maps and models</source>
<translation>Mapas y modelos</translation>
</message>
<message>
<source>The map shows directions, on a cycle of {length}.</source>
<translation>El mapa muestra direcciones, en un ciclo de {length}.</translation>
</message>
<message>
<source>The estimates run {span}.</source>
<translation>Las estimaciones van {span}.</translation>
</message>
<message>
<source>The average of {map} is {mean}.</source>
<translation>En promedio, {map} tiene {mean}.</translation>
</message>
<message>
<source>About {expected}% of {map} is expected to exceed the threshold of {threshold}. With a probability of at least 90%, {above}% is above it and {below}% below.</source>
<translation>Se espera que {map} supere el umbral de {threshold} en cerca del {expected}% de su área. Con una probabilidad de al menos el 90%, el {above}% está por encima y el {below}% por debajo.</translation>
</message>
<message>
<source>Each cell has its own error. Its standard deviation is typically {typical}, and at most {most}.</source>
<translation>Cada celda tiene su propio error. Su desviación estándar es típicamente {typical}, y como máximo {most}.</translation>
</message>
<message>
<source>the map</source>
<translation>el mapa</translation>
</message>
<message>
<source>the map for {band}</source>
<translation>el mapa de {band}</translation>
</message>
<message>
<source>More maps</source>
<translation>Más mapas</translation>
</message>
<message>
<source>Dots are the samples.</source>
<translation>Los puntos son las muestras.</translation>
</message>
<message>
<source>The mapped part of the domain has an area of {area} ({unit} squared). Over it, the mean of {name} is {mean}, and the integral is {integral}.</source>
<translation>La parte cartografiada del dominio tiene un área de {area} ({unit} al cuadrado). En ella, la media de {name} es {mean}, y la integral es {integral}.</translation>
</message>
<message>
<source>The model has no sill: values grow less alike at every distance.</source>
<translation>El modelo no tiene meseta: los valores se parecen cada vez menos a cualquier distancia.</translation>
</message>
<message>
<source>The model is a pure nugget: near values are no more alike than distant ones.</source>
<translation>El modelo es de pepita pura: los valores cercanos no se parecen más que los lejanos.</translation>
</message>
<message>
<source>Values grow less alike over the whole extent of the samples, so the model's longest range and its sill say little. The nugget, which no sample can predict, is {nugget}.</source>
<translation>Los valores se parecen cada vez menos en toda la extensión de las muestras, así que el mayor alcance del modelo y su meseta dicen poco. La pepita, que ninguna muestra puede predecir, es {nugget}.</translation>
</message>
<message>
<source>Values are alike up to about {range} apart. The nugget, which no sample can predict, is {percent}% of the sill of {sill}.</source>
<translation>Los valores se parecen hasta una separación de unos {range}. La pepita, que ninguna muestra puede predecir, es el {percent}% de la meseta de {sill}.</translation>
</message>
<message>
<source>Structure</source>
<translation>Estructura</translation>
</message>
<message>
<source>Ratio</source>
<translation>Razón</translation>
</message>
<message>
<source>Vertical range</source>
<translation>Alcance vertical</translation>
</message>
<message>
<source>Lag classes</source>
<translation>Clases de distancia</translation>
</message>
<message>
<source>Direction</source>
<translation>Dirección</translation>
</message>
<message>
<source>The variogram: half the mean squared difference between samples, by their distance. Classes with few pairs are unreliable.</source>
<translation>El variograma: la mitad de la diferencia cuadrática media entre muestras, según su distancia. Las clases con pocos pares son poco fiables.</translation>
</message>
<message>
<source>How the model was chosen</source>
<translation>Cómo se eligió el modelo</translation>
</message>
<message>
<source>AIC above the best</source>
<translation>AIC por encima del mejor</translation>
</message>
<message>
<source>Share</source>
<translation>Proporción</translation>
</message>
<message>
<source>The result is their weighted average. The first is described below.</source>
<translation>El resultado es su media ponderada. El primero se describe abajo.</translation>
</message>
<message>
<source>The model was fitted to predict the samples, so it may miss distant points.</source>
<translation>El modelo se ajustó para predecir las muestras, así que puede alejarse de los puntos distantes.</translation>
</message>
<message>
<source>Kriging of</source>
<translation>Kriging sobre</translation>
</message>
<message>
<source>The points are what straight drifts leave, and the model is of what the curved ones leave, so it may lie below them.</source>
<translation>Los puntos son lo que dejan las derivas rectas, y el modelo es de lo que dejan las curvas, así que puede quedar por debajo.</translation>
</message>
<message>
<source>The mean</source>
<translation>La media</translation>
</message>
<message>
<source>Term</source>
<translation>Término</translation>
</message>
<message>
<source>Generalised least squares of the untransformed values, under the plain model.</source>
<translation>Mínimos cuadrados generalizados de los valores sin transformar, con el modelo simple.</translation>
</message>
<message>
<source>Generalised least squares over all samples, after any transform.</source>
<translation>Mínimos cuadrados generalizados sobre todas las muestras, tras cualquier transformación.</translation>
</message>
<message>
<source>A trend's x and y are measured from the centre of the samples.</source>
<translation>La x y la y de una tendencia se miden desde el centro de las muestras.</translation>
</message>
<message>
<source>The plain model</source>
<translation>El modelo simple</translation>
</message>
<message>
<source>Tools that take one model, and the result Model text, have this one instead. It has straight drifts and no automatic transform.</source>
<translation>Las herramientas que toman un solo modelo, y el resultado Texto del modelo, tienen este. Tiene derivas rectas y ninguna transformación automática.</translation>
</message>
<message>
<source>Fitted by</source>
<translation>Ajustado por</translation>
</message>
<message>
<source>RMSE on withheld samples</source>
<translation>RMSE en las muestras retenidas</translation>
</message>
<message>
<source>Calibration of the error</source>
<translation>Calibración del error</translation>
</message>
<message>
<source>The calibrated standard deviation over the model's, at the tested samples. In red the error was widened, and in blue narrowed.</source>
<translation>La desviación típica calibrada dividida por la del modelo, en las muestras probadas. En rojo se amplió el error, y en azul se redujo.</translation>
</message>
<message>
<source>Widening of the error</source>
<translation>Ampliación del error</translation>
</message>
<message>
<source>Unit of the values</source>
<translation>Unidad de los valores</translation>
</message>
<message>
<source>Such as °C or mg/kg, for legends, axes and sentences.</source>
<translation>Como °C o mg/kg, para leyendas, ejes y frases.</translation>
</message>
<message>
<source>HTML files</source>
<translation>Archivos HTML</translation>
</message>
<message>
<source>The figures and findings, as one file.</source>
<translation>Las figuras y las conclusiones, en un solo archivo.</translation>
</message>
<message>
<source>The first {shown} of {count} rows.</source>
<translation>Las primeras {shown} de {count} filas.</translation>
</message>
<message>
<source>A part of the report is missing: {reason}</source>
<translation>Falta una parte del informe: {reason}</translation>
</message>
<message>
<source>Log</source>
<translation>Registro</translation>
</message>
<message>
<source>Warnings</source>
<translation>Advertencias</translation>
</message>
<message>
<source>The report has no figures, because the Python package matplotlib is missing. Install python3-matplotlib with the OSGeo4W setup or the package manager.</source>
<translation>El informe no tiene figuras porque falta el paquete de Python matplotlib. Instale python3-matplotlib con el instalador de OSGeo4W o el gestor de paquetes.</translation>
</message>
<message>
<source>Part</source>
<translation>Parte</translation>
</message>
<message>
<source>Range in space</source>
<translation>Alcance en el espacio</translation>
</message>
<message>
<source>Range in time</source>
<translation>Alcance en el tiempo</translation>
</message>
<message>
<source>The ranges are those of the largest term of each part.</source>
<translation>Los alcances son los del mayor término de cada parte.</translation>
</message>
<message>
<source>Change of the drift's slope</source>
<translation>Cambio de la pendiente de la deriva</translation>
</message>
<message>
<source>Lasting effect of place</source>
<translation>Efecto duradero del lugar</translation>
</message>
<message>
<source>Effect of time, shared by all places</source>
<translation>Efecto del tiempo, común a todos los lugares</translation>
</message>
<message>
<source>Interaction of place and time</source>
<translation>Interacción de lugar y tiempo</translation>
</message>
<message>
<source>The variogram: half the mean squared difference between observations, by how far apart they are in space and in time. Dots are the data, and any smooth curves the model.</source>
<translation>El variograma: la mitad de la diferencia cuadrática media entre observaciones, según su separación en el espacio y en el tiempo. Los puntos son los datos, y las curvas suaves, si las hay, el modelo.</translation>
</message>
<message>
<source>A station's record</source>
<translation>El registro de una estación</translation>
</message>
<message>
<source>A station with many gaps. The interval closes at each observation.</source>
<translation>Una estación con muchos huecos. El intervalo se cierra en cada observación.</translation>
</message>
<message>
<source>A gap in a station's record</source>
<translation>Un hueco en el registro de una estación</translation>
</message>
<message>
<source>A place without a station</source>
<translation>Un lugar sin estación</translation>
</message>
<message>
<source>Errors of withheld observations</source>
<translation>Errores de las observaciones retiradas</translation>
</message>
<message>
<source>Test</source>
<translation>Prueba</translation>
</message>
<message>
<source>Observations</source>
<translation>Observaciones</translation>
</message>
<message>
<source>{share} of the map exceeds {threshold}.</source>
<translation>El {share} del mapa supera {threshold}.</translation>
</message>
<message>
<source>The mean of the map is {mean}.</source>
<translation>La media del mapa es {mean}.</translation>
</message>
<message>
<source>{unit} squared</source>
<translation>{unit} al cuadrado</translation>
</message>
<message>
<source>Statistics of the map and of any zones are over all its times.</source>
<translation>Las estadísticas del mapa y de las zonas abarcan todos sus tiempos.</translation>
</message>
<message>
<source>Against the data and the model</source>
<translation>Frente a los datos y al modelo</translation>
</message>
<message>
<source>Grey lines are the first realizations, from a random part of their cells. The samples' histogram is declustered. Variograms are taken after any transform, trend and drift. Where the map reaches beyond the samples, they need not agree.</source>
<translation>Las líneas grises son las primeras realizaciones, con una parte aleatoria de sus celdas. El histograma de las muestras está desagrupado. Los variogramas se calculan tras la transformación, la tendencia y la deriva. Donde el mapa va más allá de las muestras, no tienen por qué coincidir.</translation>
</message>
<message>
<source>Proportion</source>
<translation>Proporción</translation>
</message>
<message>
<source>{count} {count:realization|realizations} of directions.</source>
<translation>{count} realizaciones de direcciones.</translation>
</message>
<message>
<source>Grey lines are the first realizations, from a random part of their cells.</source>
<translation>Las líneas grises son las primeras realizaciones, a partir de una parte aleatoria de sus celdas.</translation>
</message>
<message>
<source>{accuracy} That is at a place without a station. In a gap of a station's record it is {rmse}.</source>
<translation>{accuracy} Eso es en un lugar sin estación. En un hueco del registro de una estación es {rmse}.</translation>
</message>
<message>
<source>from {low} to {high}</source>
<translation>de {low} a {high}</translation>
</message>
<message>
<source>{count} {count:sample|samples}</source>
<translation>{count} {count:muestra|muestras}</translation>
</message>
<message>
<source>{count} observations at {stations} {stations:station|stations} between {first} and {last}</source>
<translation>{count} observaciones en {stations} {stations:estación|estaciones} entre {first} y {last}</translation>
</message>
<message>
<source>{samples} ({count} only known to lie beyond a limit)</source>
<translation>{samples} (de {count} solo se sabe que están más allá de un límite)</translation>
</message>
<message>
<source>"{name}" is estimated from {samples}, with values {span} once their errors are corrected.</source>
<translation>"{name}" se estima a partir de {samples}, con valores {span} una vez corregidos sus errores.</translation>
</message>
<message>
<source>"{name}" is estimated from {samples}, with values {span}.</source>
<translation>"{name}" se estima a partir de {samples}, con valores {span}.</translation>
</message>
<message>
<source>kriging, a weighted average of the samples near each place and time</source>
<translation>el kriging, una media ponderada de las muestras cercanas a cada lugar y momento</translation>
</message>
<message>
<source>kriging, a weighted average of the samples near each place</source>
<translation>el kriging, una media ponderada de las muestras cercanas a cada lugar</translation>
</message>
<message>
<source>{method}, guided by {drift}</source>
<translation>{method}, con la ayuda de {drift}</translation>
</message>
<message>
<source>The method is {method}; it allows for skewed values.</source>
<translation>El método es {method}; tiene en cuenta los valores asimétricos.</translation>
</message>
<message>
<source>The method is {method}.</source>
<translation>El método es {method}.</translation>
</message>
<message>
<source>The accuracy was not tested on withheld samples.</source>
<translation>La exactitud no se probó con muestras retenidas.</translation>
</message>
<message>
<source>Tested on {count} withheld samples, the typical error (RMSE) is {rmse}, against {guess} for guessing their average.</source>
<translation>Probado con {count} muestras retenidas, el error típico (RMSE) es {rmse}, frente a {guess} si se supone su media.</translation>
</message>
<message>
<source>Tested on {count} withheld samples, the typical error (RMSE) is {rmse}, which is hardly better than guessing their average.</source>
<translation>Probado con {count} muestras retenidas, el error típico (RMSE) es {rmse}, apenas mejor que suponer su media.</translation>
</message>
<message>
<source>The estimate for "{name}" is {value}.</source>
<translation>La estimación para "{name}" es {value}.</translation>
</message>
<message>
<source>The {count} estimates run {span}. The highest is that of "{name}".</source>
<translation>Las {count} estimaciones van {span}. La más alta es la de "{name}".</translation>
</message>
<message>
<source>With a probability of 90%, its true value lies {interval}.</source>
<translation>Con una probabilidad del 90%, su valor real está en el intervalo {interval}.</translation>
</message>
<message>
<source>The threshold is {threshold}. Of the estimates, {count} {count:is|are} likelier above than below it, and {sure} {sure:is|are} above it with a probability of at least 90%.</source>
<translation>El umbral es {threshold}. De las estimaciones, {count} {count:está|están} más probablemente por encima que por debajo, y {sure} lo {sure:supera|superan} con una probabilidad de al menos el 90%.</translation>
</message>
<message>
<source>Name</source>
<translation>Nombre</translation>
</message>
<message>
<source>90% interval, from</source>
<translation>Intervalo del 90%, de</translation>
</message>
<message>
<source>to</source>
<translation>a</translation>
</message>
<message>
<source>Probability above {threshold}</source>
<translation>Probabilidad sobre {threshold}</translation>
</message>
<message>
<source>{area} exceed {threshold}.</source>
<translation>{area} superan {threshold}.</translation>
</message>
<message>
<source>That is {share} of the {whole} that were counted.</source>
<translation>Es el {share} del total contado de {whole}.</translation>
</message>
<message>
<source>Its volume is {volume}, and its mass {mass}.</source>
<translation>Su volumen es {volume}, y su masa {mass}.</translation>
</message>
<message>
<source>Its volume is {volume}.</source>
<translation>Su volumen es {volume}.</translation>
</message>
<message>
<source>Over {whole}, the mean of "{name}" is {mean}.</source>
<translation>En {whole}, la media de "{name}" es {mean}.</translation>
</message>
<message>
<source>The figures are averages over all times, or over all levels by the depth that each stands for.</source>
<translation>Las cifras son promedios de todos los tiempos, o de todos los niveles según el espesor que representa cada uno.</translation>
</message>
<message>
<source>{name} mean</source>
<translation>Media de {name}</translation>
</message>
<message>
<source>Probability of over {limit}</source>
<translation>Probabilidad de más de {limit}</translation>
</message>
<message>
<source>Method and accuracy</source>
<translation>Método y exactitud</translation>
</message>
<message>
<source>The true figure lies within each bracket with a probability of {percent}%, by {count} {count:simulation|simulations} of the ground between the samples.</source>
<translation>La cifra real está dentro de cada paréntesis con una probabilidad del {percent}%, según {count} {count:simulación|simulaciones} del terreno entre las muestras.</translation>
</message>
<message>
<source>Integral</source>
<translation>Integral</translation>
</message>
<message>
<source>Area over the threshold</source>
<translation>Área sobre el umbral</translation>
</message>
<message>
<source>Its mean</source>
<translation>Su media</translation>
</message>
<message>
<source>Its volume</source>
<translation>Su volumen</translation>
</message>
<message>
<source>Its mass</source>
<translation>Su masa</translation>
</message>
<message>
<source>All zones</source>
<translation>Todas las zonas</translation>
</message>
<message>
<source>Zone</source>
<translation>Zona</translation>
</message>
<message>
<source>{title}</source>
<translation>{title}</translation>
</message>
<message>
<source>{value} ({low} to {high})</source>
<translation>{value} ({low} a {high})</translation>
</message>
<message>
<source>Thiessen</source>
<translation>Thiessen</translation>
</message>
<message>
<source>Inverse distance</source>
<translation>Distancia inversa</translation>
</message>
<message>
<source>Thin-plate spline</source>
<translation>Spline de placa delgada</translation>
</message>
<message>
<source>Scores</source>
<translation>Indicadores</translation>
</message>
<message>
<source>Mean error (ME)</source>
<translation>Error medio (ME)</translation>
</message>
<message>
<source>Mean absolute error (MAE)</source>
<translation>Error absoluto medio (MAE)</translation>
</message>
<message>
<source>Root mean squared error (RMSE)</source>
<translation>Raíz del error cuadrático medio (RMSE)</translation>
</message>
<message>
<source>Mean squared z-score (MSSE)</source>
<translation>Media de las puntuaciones z al cuadrado (MSSE)</translation>
</message>
<message>
<source>Continuous ranked probability score (CRPS)</source>
<translation>Puntuación de probabilidad clasificada continua (CRPS)</translation>
</message>
<message>
<source>If the model is right, the points in the first two plots follow their line. Patches of one colour on the map suggest a missing trend or drift.</source>
<translation>Si el modelo es correcto, los puntos de los dos primeros gráficos siguen su línea. Las manchas de un color en el mapa sugieren que falta una tendencia o deriva.</translation>
</message>
<message>
<source>{name} residuals</source>
<translation>Residuos de {name}</translation>
</message>
<message>
<source>The typical error is {percent}% below that of the best simpler method ({name}).</source>
<translation>El error típico es un {percent}% menor que el del mejor método más simple ({name}).</translation>
</message>
<message>
<source>The typical error is {percent}% above that of a simpler method ({name}).</source>
<translation>El error típico es un {percent}% mayor que el de un método más simple ({name}).</translation>
</message>
<message>
<source>Other methods</source>
<translation>Otros métodos</translation>
</message>
<message>
<source>On the same {count} {count:sample|samples} and the same test. The other methods use no drift or transform, and state no error. Inverse distance has power 2.</source>
<translation>Con las mismas {count} muestras y la misma prueba. Los otros métodos no usan deriva ni transformación, y no indican su error. La distancia inversa usa potencia 2.</translation>
</message>
<message>
<source>Normal quantile</source>
<translation>Cuantil normal</translation>
</message>
<message>
<source>z-score</source>
<translation>Puntuación z</translation>
</message>
<message>
<source>Q-Q plot</source>
<translation>Gráfico Q-Q</translation>
</message>
<message>
<source>Interval (%)</source>
<translation>Intervalo (%)</translation>
</message>
<message>
<source>Values inside (%)</source>
<translation>Valores dentro (%)</translation>
</message>
<message>
<source>Coverage</source>
<translation>Cobertura</translation>
</message>
<message>
<source>Points</source>
<translation>Puntos</translation>
</message>
<message>
<source>Change of support</source>
<translation>Cambio de soporte</translation>
</message>
<message>
<source>grade tonnage,discrete Gaussian,anamorphosis,Hermite,affine correction,cut-off,blocks</source>
<translation>tonelaje ley,gaussiano discreto,anamorfosis,Hermite,corrección afín,ley de corte,bloques</translation>
</message>
<message>
<source>Tells what share of blocks of a given size is over each threshold.

Use it when a limit applies to the mean of a parcel or a mining block, and not to a sample. Blocks vary less than points, so fewer are extreme. The model is that of the untransformed values.</source>
<translation>Indica qué proporción de los bloques de un tamaño dado supera cada umbral.

Úselo cuando un límite se aplica a la media de una parcela o de un bloque minero, y no a una muestra. Los bloques varían menos que los puntos, así que hay menos extremos. El modelo es el de los valores sin transformar.</translation>
</message>
<message>
<source>Such as 200,500,1000. Unset, the samples' deciles.</source>
<translation>Por ejemplo, 200,500,1000. Si se omiten, los deciles de las muestras.</translation>
</message>
<message>
<source>The ground that the proportions are of. Each sample then counts by the part of it that is nearest. Unset, the samples are declustered.</source>
<translation>El terreno al que se refieren las proporciones. Cada muestra cuenta entonces por la parte que le queda más cerca. Sin definir, las muestras se desagrupan.</translation>
</message>
<message>
<source>The discrete Gaussian model also makes the histogram more symmetric, as averaging does. The affine correction only narrows it.</source>
<translation>El modelo gaussiano discreto también hace más simétrico el histograma, como ocurre al promediar. La corrección afín solo lo estrecha.</translation>
</message>
<message>
<source>Discrete Gaussian</source>
<translation>Gaussiano discreto</translation>
</message>
<message>
<source>Affine</source>
<translation>Afín</translation>
</message>
<message>
<source>Proportions</source>
<translation>Proporciones</translation>
</message>
<message>
<source>For each threshold, of points and of blocks: the proportion above it, their mean, and their total, which is the proportion times the mean.</source>
<translation>Para cada umbral, de puntos y de bloques: la proporción que lo supera, su media y su total, que es la proporción por la media.</translation>
</message>
<message>
<source>Support coefficient</source>
<translation>Coeficiente de cambio de soporte</translation>
</message>
<message>
<source>Variance of the blocks</source>
<translation>Varianza de los bloques</translation>
</message>
<message>
<source>The affine correction shrinks the values by the factor {factor}.</source>
<translation>La corrección afín contrae los valores por el factor {factor}.</translation>
</message>
<message>
<source>{name} proportions</source>
<translation>Proporciones de {name}</translation>
</message>
<message>
<source>{points}% of points and {blocks}% of blocks are over {threshold}.</source>
<translation>El {points}% de los puntos y el {blocks}% de los bloques superan {threshold}.</translation>
</message>
<message>
<source>Above each threshold</source>
<translation>Sobre cada umbral</translation>
</message>
<message>
<source>The histograms, and what lies above each threshold.</source>
<translation>Los histogramas y lo que supera cada umbral.</translation>
</message>
<message>
<source>Proportion of points</source>
<translation>Proporción de puntos</translation>
</message>
<message>
<source>Their mean</source>
<translation>Su media</translation>
</message>
<message>
<source>Their total</source>
<translation>Su total</translation>
</message>
<message>
<source>Proportion of blocks</source>
<translation>Proporción de bloques</translation>
</message>
<message>
<source>That goes by the histogram alone. By the model of Kriging and Totals, which also knows where the high values lie, it is {points}% and {blocks}%.</source>
<translation>Eso se basa solo en el histograma. Según el modelo de Kriging y Totales, que también sabe dónde están los valores altos, es el {points}% y el {blocks}%.</translation>
</message>
<message>
<source>Kriging's shares are those of the samples' outline.</source>
<translation>Las proporciones de Kriging son las del contorno de las muestras.</translation>
</message>
<message>
<source>Points by Kriging</source>
<translation>Puntos según Kriging</translation>
</message>
<message>
<source>Blocks by Kriging</source>
<translation>Bloques según Kriging</translation>
</message>
<message>
<source>The model was fitted for the transform "{fitted}", but this needs one of the values themselves. Fit it again without a transform, or give no model.</source>
<translation>El modelo se ajustó para la transformación «{fitted}», pero aquí se necesita uno de los propios valores. Ajústelo de nuevo sin transformación, o no indique ningún modelo.</translation>
</message>
<message>
<source>Give a block size above 0.</source>
<translation>Indique un tamaño de bloque mayor que 0.</translation>
</message>
<message>
<source>{count} of the {total} samples are nearest to some part of the mask, and make the histogram. All make the variogram.</source>
<translation>{count} de las {total} muestras son las más cercanas a alguna parte de la máscara, y forman el histograma. Todas forman el variograma.</translation>
</message>
<message>
<source>Points and blocks</source>
<translation>Puntos y bloques</translation>
</message>
<message>
<source>Left, the anamorphosis: the value that goes with each normal score. The larger the support, the flatter it is. Right, the model's variogram: blocks have no nugget, and a lower sill.</source>
<translation>A la izquierda, la anamorfosis: el valor que corresponde a cada puntuación normal. Cuanto mayor es el soporte, más plana es. A la derecha, el variograma del modelo: los bloques no tienen pepita, y su meseta es más baja.</translation>
</message>
<message>
<source>Gaussian simulation</source>
<translation>Simulación gaussiana</translation>
</message>
<message>
<source>conditional,unconditional,realizations,stochastic,risk,uncertainty,random field</source>
<translation>condicional,no condicional,realizaciones,estocástica,riesgo,incertidumbre,campo aleatorio</translation>
</message>
<message>
<source>Makes many equally likely maps that pass through the samples and are as rough as reality.

Use it to learn how much land is over a limit, which a smooth kriged map misjudges, or to carry uncertainty into another model. In each cell they agree with Kriging. Without samples, give a model and an extent for unconditional fields.</source>
<translation>Crea muchos mapas igual de probables, que pasan por las muestras y son tan rugosos como la realidad.

Úsela para saber cuánto terreno supera un límite, lo que un mapa krigeado suave estima mal, o para llevar la incertidumbre a otro modelo. En cada celda concuerdan con Kriging. Sin muestras, indique un modelo y una extensión para obtener campos no condicionados.</translation>
</message>
<message>
<source>A band for each.</source>
<translation>Una banda para cada una.</translation>
</message>
<message>
<source>The mean of the realizations.</source>
<translation>La media de las realizaciones.</translation>
</message>
<message>
<source>Zone statistics</source>
<translation>Estadísticas de zona</translation>
</message>
<message>
<source>The zones, with the average, standard deviation and quantiles of their mean and of their area over the threshold.</source>
<translation>Las zonas, con el promedio, la desviación estándar y los cuantiles de su media y de su área sobre el umbral.</translation>
</message>
<message>
<source>The zone statistics need zones. Choose polygons, or skip them.</source>
<translation>Las estadísticas de zona necesitan zonas. Elija polígonos, u omita esa salida.</translation>
</message>
<message>
<source>A time field needs samples. Give samples, or leave it unset.</source>
<translation>Un campo de tiempo necesita muestras. Indique muestras, o déjelo sin valor.</translation>
</message>
<message>
<source>Without samples, a trend or drift has no coefficients. Leave it out.</source>
<translation>Sin muestras, una tendencia o una deriva no tiene coeficientes. Omítala.</translation>
</message>
<message>
<source>A model of directions does not say which one prevails. Give samples, or leave the cycle unset.</source>
<translation>Un modelo de direcciones no dice cuál predomina. Indique muestras, o deje el ciclo sin definir.</translation>
</message>
<message>
<source>An unconditional field passes through no value, on the outline or elsewhere. Give samples, or leave the outline's value unset.</source>
<translation>Un campo no condicionado no pasa por ningún valor, ni en el contorno ni en otro lugar. Indique muestras o deje sin definir el valor del contorno.</translation>
</message>
<message>
<source>Blocks and zones take the plain mean of their cells, which has no meaning on a cycle. Leave them unset.</source>
<translation>Los bloques y las zonas toman la media simple de sus celdas, que no tiene sentido en un ciclo. Déjelos sin definir.</translation>
</message>
<message>
<source>{count} realizations, with seed {seed}.</source>
<translation>{count} realizaciones, con semilla {seed}.</translation>
</message>
<message>
<source>Unconditional simulation, with mean {mean} before any back-transform.</source>
<translation>Simulación no condicionada, con media {mean} antes de la transformación inversa.</translation>
</message>
<message>
<source>The model has no sill, so each field takes the mean at the map's centre.</source>
<translation>El modelo no tiene meseta, así que cada campo toma el valor de la media en el centro del mapa.</translation>
</message>
<message>
<source>{name} realizations</source>
<translation>Realizaciones de {name}</translation>
</message>
<message>
<source>Uniform conditioning</source>
<translation>Condicionamiento uniforme</translation>
</message>
<message>
<source>panels,recoverable,downscaling,exceedance,discrete Gaussian,blocks,proportion</source>
<translation>paneles,recuperable,reducción de escala,excedencia,gaussiano discreto,bloques,proporción</translation>
</message>
<message>
<source>Maps what share of the small blocks in each coarse cell is over each threshold.

Use it when you know only the means of large cells, from a climate or air-quality model or from block kriging, and the limit applies to smaller units. The samples give the histogram, and the model is that of the untransformed values.</source>
<translation>Crea el mapa de la proporción de bloques pequeños que supera cada umbral en cada celda gruesa.

Úselo cuando solo conoce las medias de celdas grandes, de un modelo climático o de calidad del aire o de un kriging de bloques, y el límite se aplica a unidades menores. Las muestras dan el histograma, y el modelo es el de los valores sin transformar.</translation>
</message>
<message>
<source>Coarse cells</source>
<translation>Celdas gruesas</translation>
</message>
<message>
<source>Each cell holds its mean, in the samples' units.</source>
<translation>Cada celda contiene su media, en las unidades de las muestras.</translation>
</message>
<message>
<source>Such as 200,500,1000.</source>
<translation>Por ejemplo, 200,500,1000.</translation>
</message>
<message>
<source>Variance of the cells</source>
<translation>Varianza de las celdas</translation>
</message>
<message>
<source>Kriged cells are smoother than true means. For those, take it from the raster, if that covers about the area of the samples.</source>
<translation>Las celdas estimadas por kriging son más suaves que las medias reales. En ese caso, tómela del ráster, si cubre aproximadamente el área de las muestras.</translation>
</message>
<message>
<source>From the raster</source>
<translation>Del ráster</translation>
</message>
<message>
<source>A band for each threshold, from 0 to 1.</source>
<translation>Una banda por umbral, de 0 a 1.</translation>
</message>
<message>
<source>Give the coarse cells and at least one threshold.</source>
<translation>Indique las celdas gruesas y al menos un umbral.</translation>
</message>
<message>
<source>share over {threshold}</source>
<translation>proporción por encima de {threshold}</translation>
</message>
<message>
<source>Over the whole map, the {band} is {percent}%.</source>
<translation>En todo el mapa, la {band} es del {percent}%.</translation>
</message>
<message>
<source>Cells</source>
<translation>Celdas</translation>
</message>
<message>
<source>All samples have the same class. Check the value field.</source>
<translation>Todas las muestras tienen la misma clase. Revise el campo de valores.</translation>
</message>
<message>
<source>The tested samples, and whether their class was found.</source>
<translation>Las muestras probadas, y si se acertó su clase.</translation>
</message>
<message>
<source>Confusion matrix</source>
<translation>Matriz de confusión</translation>
</message>
<message>
<source>Each row counts the samples of one observed class, by the class that Indicator kriging gave them while they were withheld.</source>
<translation>Cada fila cuenta las muestras de una clase observada, según la clase que les dio Kriging de indicadores mientras estaban retenidas.</translation>
</message>
<message>
<source>Right when estimated</source>
<translation>Acierto al estimarla</translation>
</message>
<message>
<source>Found</source>
<translation>Halladas</translation>
</message>
<message>
<source>Right</source>
<translation>Acierto</translation>
</message>
<message>
<source>Wrong</source>
<translation>Fallo</translation>
</message>
<message>
<source>Regression on the drift</source>
<translation>Regresión sobre la deriva</translation>
</message>
<message>
<source>Simple kriging</source>
<translation>Kriging simple</translation>
</message>
<message>
<source>Ordinary kriging</source>
<translation>Kriging ordinario</translation>
</message>
<message>
<source>Universal kriging</source>
<translation>Kriging universal</translation>
</message>
<message>
<source>Kriging with external drift</source>
<translation>Kriging con deriva externa</translation>
</message>
<message>
<source>Automatic kriging</source>
<translation>Kriging automático</translation>
</message>
<message>
<source>Automatic kriging with straight drifts</source>
<translation>Kriging automático con derivas rectas</translation>
</message>
<message>
<source>Compare methods</source>
<translation>Comparar métodos</translation>
</message>
<message>
<source>best method,ranking,exploratory interpolation,IDW,spline,regression,kriging,RMSE</source>
<translation>mejor método,clasificación,interpolación exploratoria,IDW,spline,regresión,kriging,RMSE</translation>
</message>
<message>
<source>Ranks the methods of interpolation by how well they predict your samples.

Use it to choose a method, or to defend your choice. Thiessen, inverse distance, the spline, regression on any drift, the textbook kinds of kriging and the automatic run all take the same tests. None sees a tested sample while it is tuned or fitted. The report says which differences are within chance.</source>
<translation>Ordena los métodos de interpolación según lo bien que predicen sus muestras.

Úselo para elegir un método, o para defender su elección. Thiessen, la distancia inversa, el spline, la regresión sobre la deriva, los tipos clásicos de kriging y la ejecución automática pasan las mismas pruebas. Ninguno ve una muestra probada mientras se ajusta. El informe dice qué diferencias pueden deberse al azar.</translation>
</message>
<message>
<source>Method of testing</source>
<translation>Método de prueba</translation>
</message>
<message>
<source>Which samples are withheld together. The default is as hard as the map, also for clusters and tracks.</source>
<translation>Qué muestras se retiran juntas. La opción predeterminada es tan difícil como el mapa, también con agrupaciones y trayectos.</translation>
</message>
<message>
<source>Ranking</source>
<translation>Clasificación</translation>
</message>
<message>
<source>A row for each method, from the lowest RMSE.</source>
<translation>Una fila por método, desde el menor RMSE.</translation>
</message>
<message>
<source>{name} methods</source>
<translation>Métodos para {name}</translation>
</message>
<message>
<source>The most accurate method is: {method}, with a typical error (RMSE) of {rmse}.</source>
<translation>El método más exacto es: {method}, con un error típico (RMSE) de {rmse}.</translation>
</message>
<message>
<source>These differ from it by no more than chance: {methods}.</source>
<translation>Estos no difieren de él más de lo que explica el azar: {methods}.</translation>
</message>
<message>
<source>Every other method is worse by more than chance.</source>
<translation>Todos los demás métodos son peores de lo que explica el azar.</translation>
</message>
<message>
<source>Each method's error. A bar is the 95% interval of its difference from the best. Where it reaches the line, that difference is within chance.</source>
<translation>El error de cada método. Una barra es el intervalo del 95% de su diferencia con el mejor. Si llega a la línea, esa diferencia puede deberse al azar.</translation>
</message>
<message>
<source>Against the best</source>
<translation>Frente al mejor</translation>
</message>
<message>
<source>{method}, on {count} {count:sample|samples}. Models were fitted, and the power of inverse distance tuned, without the tested samples. On all samples the best power is {power}. Thiessen, inverse distance and the spline state no error, and so have no CRPS and no interval.</source>
<translation>{method}, en {count} muestras. Los modelos se ajustaron, y la potencia de la distancia inversa se eligió, sin las muestras probadas. Con todas las muestras, la mejor potencia es {power}. Thiessen, la distancia inversa y el spline no declaran error, y por eso no tienen CRPS ni intervalo.</translation>
</message>
<message>
<source>The best kriging is: {method}. To make its map, give Kriging the model file and the same settings.</source>
<translation>El mejor kriging es: {method}. Para hacer su mapa, dé a Kriging el archivo de modelo y los mismos ajustes.</translation>
</message>
<message>
<source>The best kriging is: {method}. To make its map, give Kriging the model file, and no drift.</source>
<translation>El mejor kriging es: {method}. Para hacer su mapa, dé a Kriging el archivo de modelo, y ninguna deriva.</translation>
</message>
<message>
<source>Within chance</source>
<translation>Dentro del azar</translation>
</message>
<message>
<source>Worse</source>
<translation>Peor</translation>
</message>
<message>
<source>Best</source>
<translation>El mejor</translation>
</message>
<message>
<source>A comparison needs at least {needed} samples, and there {count:is|are} {count}. Add samples.</source>
<translation>Una comparación necesita al menos {needed} muestras, y hay {count}. Añada muestras.</translation>
</message>
<message>
<source>All samples have the same value, so no method is better than another. Check the value field.</source>
<translation>Todas las muestras tienen el mismo valor, así que ningún método es mejor que otro. Revise el campo de valores.</translation>
</message>
<message>
<source>No kind of kriging could be fitted. The warnings say why.</source>
<translation>No se pudo ajustar ningún tipo de kriging. Los avisos dicen por qué.</translation>
</message>
<message>
<source>Cross-validation</source>
<translation>Validación cruzada</translation>
</message>
<message>
<source>validation,leave one out,k-fold,accuracy,RMSE,residuals,compare,kriging,confusion matrix</source>
<translation>validación,dejar uno fuera,k pliegues,exactitud,RMSE,residuos,comparar,kriging,matriz de confusión</translation>
</message>
<message>
<source>Tests kriging on samples that it has not seen.

Use it to learn how large the errors are, whether the variance tells the truth, and whether a drift, a transform or another model does better. Leaving one out tests estimates near samples. For clusters, tracks and sections, test as far from samples as the map is: that withholds each sample's close neighbours too.

A field of classes is tested as Indicator kriging maps it, and gives the accuracy and a confusion matrix.</source>
<translation>Prueba el kriging con muestras que no ha visto.

Úselo para saber cuán grandes son los errores, si la varianza dice la verdad y si una deriva, una transformación u otro modelo lo hacen mejor. Dejar una fuera prueba las estimaciones cerca de las muestras. Con agrupaciones, trayectos y secciones, pruebe tan lejos de las muestras como el mapa: así se retienen también las vecinas cercanas de cada muestra.

Un campo de clases se prueba como lo cartografía Kriging de indicadores, y da la exactitud y una matriz de confusión.</translation>
</message>
<message>
<source>Which samples are withheld together. With a time field, whole stations are, unless you choose gaps in time.</source>
<translation>Qué muestras se retiran juntas. Con un campo de tiempo se retiran estaciones enteras, salvo que elija huecos en el tiempo.</translation>
</message>
<message>
<source>Fit the automatic model in each fold</source>
<translation>Ajustar el modelo automático en cada partición</translation>
</message>
<message>
<source>Slower, but then no withheld sample has shaped the model that predicts it.</source>
<translation>Es más lento, pero así ninguna muestra excluida influye en el modelo que la predice.</translation>
</message>
<message>
<source>The values are codes of classes</source>
<translation>Los valores son códigos de clases</translation>
</message>
<message>
<source>A field of names is taken as classes anyway. Unless you tick this, a few whole numbers are tested both as numbers and as classes.</source>
<translation>Un campo de nombres se toma siempre como clases. Si no marca esto, unos pocos números enteros se prueban como números y como clases.</translation>
</message>
<message>
<source>Residuals</source>
<translation>Residuos</translation>
</message>
<message>
<source>The tested samples with their errors.</source>
<translation>Las muestras probadas, con sus errores.</translation>
</message>
<message>
<source>Share of samples given their true class</source>
<translation>Proporción de muestras con su clase verdadera</translation>
</message>
<message>
<source>Gaps in time need a time field. Choose one, or another method.</source>
<translation>Los huecos en el tiempo necesitan un campo de tiempo. Elija uno, u otro método.</translation>
</message>
<message>
<source>Field "{name}" holds classes, which are tested as Indicator kriging maps them: with no time, drift, trend, mean, transform, bounds, cycle or errors. Leave those unset, or choose a field of numbers.</source>
<translation>El campo "{name}" contiene clases, que se prueban como las cartografía Kriging de indicadores: sin tiempo, deriva, tendencia, media, transformación, cotas, ciclo ni errores. Déjelos sin definir, o elija un campo numérico.</translation>
</message>
<message>
<source>Each class has its own model, so no model file is written.</source>
<translation>Cada clase tiene su propio modelo, así que no se escribe ningún archivo de modelo.</translation>
</message>
<message>
<source>{name}: probability given to the true class</source>
<translation>{name}: probabilidad dada a la clase verdadera</translation>
</message>
<message>
<source>If the values are codes of classes, their RMSE means nothing, and this counts instead. {verdict}</source>
<translation>Si los valores son códigos de clases, su RMSE no significa nada, y cuenta esto. {verdict}</translation>
</message>
<message>
<source>The model was given, and is the same throughout.</source>
<translation>El modelo fue proporcionado y es siempre el mismo.</translation>
</message>
<message>
<source>The model was fitted again in each fold, without its withheld samples.</source>
<translation>El modelo se volvió a ajustar en cada partición, sin sus muestras excluidas.</translation>
</message>
<message>
<source>The model was fitted on all samples, and never saw the test layer.</source>
<translation>El modelo se ajustó con todas las muestras y nunca vio la capa de prueba.</translation>
</message>
<message>
<source>The model was fitted on all samples, so the scores are a little optimistic.</source>
<translation>El modelo se ajustó con todas las muestras, por lo que los indicadores son algo optimistas.</translation>
</message>
<message>
<source>The test: {method}. {source}</source>
<translation>La prueba: {method}. {source}</translation>
</message>
<message>
<source>{count} tested {count:sample is censored, and is|samples are censored, and are} scored against a value that was inferred for {count:it|them}. The field "censored" marks {count:it|them}.</source>
<translation>Muestras probadas que están censuradas: {count}. Se puntúan frente a un valor inferido, y el campo "censored" las marca.</translation>
</message>
<message>
<source>Each sample against its estimate while it was withheld.</source>
<translation>Cada muestra frente a su estimación mientras estaba retenida.</translation>
</message>
<message>
<source>Kriging weights</source>
<translation>Pesos de kriging</translation>
</message>
<message>
<source>screen effect,influence,neighbours,point,explain</source>
<translation>efecto pantalla,influencia,vecinos,punto,explicar</translation>
</message>
<message>
<source>Shows how much each sample counts in the estimate at one point.

Use it to understand an odd spot on a map, or to see how a model and a search behave. A sample behind a nearer one gets little weight, or a negative one: the screen effect.</source>
<translation>Indica cuánto pesa cada muestra en la estimación en un punto.

Úselo para entender una mancha extraña en un mapa, o para ver cómo se comportan un modelo y una búsqueda. Una muestra situada detrás de otra más cercana recibe un peso pequeño o negativo: es el efecto pantalla.</translation>
</message>
<message>
<source>Where to estimate. Click it on the map.</source>
<translation>Dónde estimar. Haga clic en el mapa.</translation>
</message>
<message>
<source>Level</source>
<translation>Nivel</translation>
</message>
<message>
<source>In 3D: the point's vertical coordinate.</source>
<translation>En 3D: la coordenada vertical del punto.</translation>
</message>
<message>
<source>The samples with their weights.</source>
<translation>Las muestras con sus pesos.</translation>
</message>
<message>
<source>The weights apply to the values less their trend and drift.</source>
<translation>Los pesos se aplican a los valores menos su tendencia y su deriva.</translation>
</message>
<message>
<source>{name} weights</source>
<translation>Pesos de {name}</translation>
</message>
<message>
<source>The estimate is {estimate}, with a standard deviation of {deviation}. The weights sum to {total}, and {negative} of them {negative:is|are} negative.</source>
<translation>La estimación es {estimate}, con una desviación estándar de {deviation}. Los pesos suman {total}, y {negative} de ellos {negative:es negativo|son negativos}.</translation>
</message>
<message>
<source>The point needs its drift. Give a drift raster for each drift field.</source>
<translation>El punto necesita su deriva. Indique un ráster de deriva por cada campo de deriva.</translation>
</message>
<message>
<source>A level and a vertical coordinate go together. Give both or neither.</source>
<translation>El nivel y la coordenada vertical van juntos. Indique ambos o ninguno.</translation>
</message>
<message>
<source>The samples with the largest weights. The cross is the point.</source>
<translation>Las muestras con los mayores pesos. La cruz es el punto.</translation>
</message>
<message>
<source>Where to sample next</source>
<translation>Dónde muestrear ahora</translation>
</message>
<message>
<source>sampling design,densify,monitoring network,infill,optimise,thin,redundant stations</source>
<translation>diseño de muestreo,densificar,red de seguimiento,relleno,optimizar,reducir,estaciones redundantes</translation>
</message>
<message>
<source>Finds the places where new samples would improve the map most.

Use it to plan the next campaign, or without samples but with a model to plan the first. It can also rank the stations that a network would miss least. The gain is known beforehand, from where the samples are and from how rough they have been nearby.</source>
<translation>Encuentra los lugares donde nuevas muestras mejorarían más el mapa.

Úselo para planear la próxima campaña, o sin muestras pero con un modelo para planear la primera. También puede ordenar las estaciones que una red echaría menos en falta. La ganancia se conoce de antemano, por dónde están las muestras y por lo variables que han sido cerca.</translation>
</message>
<message>
<source>Number of places</source>
<translation>Número de lugares</translation>
</message>
<message>
<source>How many to add, or to drop.</source>
<translation>Cuántos añadir, o quitar.</translation>
</message>
<message>
<source>Goal</source>
<translation>Objetivo</translation>
</message>
<message>
<source>The mean variance serves the map as a whole, and the largest its worst corner. The doubt puts samples where it is unclear whether a threshold is exceeded.</source>
<translation>La varianza media sirve al mapa en conjunto, y la mayor a su peor rincón. La duda pone muestras donde no está claro si se supera un umbral.</translation>
</message>
<message>
<source>Lowest mean variance</source>
<translation>Menor varianza media</translation>
</message>
<message>
<source>Lowest largest variance</source>
<translation>Menor varianza máxima</translation>
</message>
<message>
<source>Least doubt about a threshold</source>
<translation>Menor duda sobre un umbral</translation>
</message>
<message>
<source>For that goal, in the data's units.</source>
<translation>Para ese objetivo, en las unidades de los datos.</translation>
</message>
<message>
<source>Candidates</source>
<translation>Candidatos</translation>
</message>
<message>
<source>The only places that can be sampled, such as existing wells. Unset, any cell of the map.</source>
<translation>Los únicos lugares que se pueden muestrear, como pozos existentes. Sin valor, cualquier celda del mapa.</translation>
</message>
<message>
<source>Thin the network instead</source>
<translation>Reducir la red en su lugar</translation>
</message>
<message>
<source>Ranks the samples that the map would miss least.</source>
<translation>Ordena las muestras que el mapa echaría menos en falta.</translation>
</message>
<message>
<source>In the order of their rank, with the map's mean variance once each is in, or out.</source>
<translation>Por orden, con la varianza media del mapa una vez añadido, o quitado, cada uno.</translation>
</message>
<message>
<source>The kriging variance after them all.</source>
<translation>La varianza de kriging después de todos ellos.</translation>
</message>
<message>
<source>A threshold goes with the goal "Least doubt about a threshold". Give both, or neither.</source>
<translation>Un umbral va con el objetivo «Menor duda sobre un umbral». Dé ambos, o ninguno.</translation>
</message>
<message>
<source>Thinning drops samples, and takes no candidates. Leave them unset.</source>
<translation>Reducir la red quita muestras, y no admite candidatos. Déjelos sin valor.</translation>
</message>
<message>
<source>Thinning, a threshold, class rasters, all drift bands and a value on the outline each need samples. Give samples, or leave those unset.</source>
<translation>Reducir la red, un umbral, los rásteres de clases, todas las bandas de deriva y un valor en el contorno necesitan muestras. Dé muestras, o déjelos sin valor.</translation>
</message>
<message>
<source>Variance afterwards</source>
<translation>Varianza posterior</translation>
</message>
<message>
<source>Stations to drop</source>
<translation>Estaciones que quitar</translation>
</message>
<message>
<source>Places to sample</source>
<translation>Lugares que muestrear</translation>
</message>
<message>
<source>These places are too few to estimate the trend and drift from.</source>
<translation>Estos lugares son muy pocos para estimar la tendencia y la deriva.</translation>
</message>
<message>
<source>With {count:this|these} {count} {count:place|places}, the mean kriging variance is {mean}, and the largest {largest}.</source>
<translation>Con {count} {count:lugar|lugares}, la varianza media de kriging es {mean}, y la mayor {largest}.</translation>
</message>
<message>
<source>Without {count:this|these} {count} {count:station|stations}, the mean kriging variance rises from {before} to {mean}. The largest is then {largest}.</source>
<translation>Con {count} {count:estación|estaciones} menos, la varianza media de kriging sube de {before} a {mean}. La mayor es entonces {largest}.</translation>
</message>
<message>
<source>With {count:this|these} {count} {count:place|places}, the mean kriging variance falls from {before} to {mean}. The largest is then {largest}.</source>
<translation>Con {count} {count:lugar|lugares} más, la varianza media de kriging baja de {before} a {mean}. La mayor es entonces {largest}.</translation>
</message>
<message>
<source>Those variances are of the transformed values.</source>
<translation>Esas varianzas son de los valores transformados.</translation>
</message>
<message>
<source>Today, about {before}% of the map is put on the wrong side of {threshold}. With these places, expect {after}%, which removes {removed}% of that doubt.</source>
<translation>Hoy, cerca del {before}% del mapa queda en el lado equivocado de {threshold}. Con estos lugares, espere el {after}%, lo que elimina el {removed}% de esa duda.</translation>
</message>
<message>
<source>The places by their rank, and as dots the samples so far.</source>
<translation>Los lugares según su orden y, como puntos, las muestras actuales.</translation>
</message>
<message>
<source>Remaining error</source>
<translation>Error restante</translation>
</message>
<message>
<source>The kriging standard deviation against the number of samples. Where the curve is flat, one sample more or less matters little. No number of samples removes the nugget.</source>
<translation>La desviación estándar de kriging frente al número de muestras. Donde la curva es plana, una muestra más o menos importa poco. Ningún número de muestras elimina la pepita.</translation>
</message>
<message>
<source>Typical cell</source>
<translation>Celda típica</translation>
</message>
<message>
<source>Worst cell</source>
<translation>Peor celda</translation>
</message>
<message>
<source>Likelihood</source>
<translation>Verosimilitud</translation>
</message>
<message>
<source>Likelihood of thinned samples</source>
<translation>Verosimilitud de muestras aclaradas</translation>
</message>
<message>
<source>All samples have one value, and the outline has another, so no model can be fitted. Check the value field, or give a model.</source>
<translation>Todas las muestras tienen un mismo valor y el contorno tiene otro, así que no se puede ajustar un modelo. Revise el campo de valores o indique un modelo.</translation>
</message>
<message>
<source>the values themselves</source>
<translation>los propios valores</translation>
</message>
<message>
<source>the square root</source>
<translation>la raíz cuadrada</translation>
</message>
<message>
<source>the logarithm</source>
<translation>el logaritmo</translation>
</message>
<message>
<source>the arcsine of the square root</source>
<translation>el arcoseno de la raíz cuadrada</translation>
</message>
<message>
<source>{count} models were fitted, and weighted by how well they explain the samples and predict withheld ones.</source>
<translation>Se ajustaron {count} modelos, ponderados según lo bien que explican las muestras y predicen las retenidas.</translation>
</message>
<message>
<source>The samples lie in lines or clusters, so their near neighbours were withheld too, to make the test as hard as the map.</source>
<translation>Las muestras están en líneas o agrupaciones, así que se retuvieron también sus vecinas cercanas, para que la prueba sea tan difícil como el mapa.</translation>
</message>
<message>
<source>The mean has a linear trend.</source>
<translation>La media tiene una tendencia lineal.</translation>
</message>
<message>
<source>The samples suggest that the effect of a drift, or of the depth, bends or differs by district. {percent}% of the estimate comes from a model that follows that.</source>
<translation>Las muestras sugieren que el efecto de una deriva, o de la profundidad, se curva o varía por zonas. El {percent}% de la estimación procede de un modelo que lo tiene en cuenta.</translation>
</message>
<message>
<source>Weak drifts are held back: {percent}% of the estimate comes from a model that shrinks their slopes, and does not follow them far beyond the samples.</source>
<translation>Las derivas débiles se frenan: el {percent}% de la estimación procede de un modelo que reduce sus pendientes y no las sigue mucho más allá de las muestras.</translation>
</message>
<message>
<source>The values look like amounts, so no estimate is negative. The map is made by kriging {transforms}. To turn that off, choose None as the transform.</source>
<translation>Los valores parecen cantidades, así que ninguna estimación es negativa. El mapa se hace con kriging sobre {transforms}. Para desactivarlo, elija Ninguna como transformación.</translation>
</message>
<message>
<source>The samples leave open whether the variable can be negative, and the error allows for both. If it cannot, set the lower bound to 0. If it can, choose None as the transform.</source>
<translation>Las muestras no aclaran si la variable puede ser negativa, y el error admite ambos casos. Si no puede, fije la cota inferior en 0. Si puede, elija Ninguna como transformación.</translation>
</message>
<message>
<source>Because the values are skewed or crowded against 0, the map comes from kriging {transforms}, and is never negative.</source>
<translation>Como los valores son asimétricos o se acumulan junto a 0, el mapa procede del kriging sobre {transforms}, y nunca es negativo.</translation>
</message>
<message>
<source>the logarithm, after adding {shift}</source>
<translation>el logaritmo, tras sumar {shift}</translation>
</message>
<message>
<source>{link}, with the drift transformed alike</source>
<translation>{link}, con la deriva transformada igual</translation>
</message>
<message>
<source>{link}, with curved drifts</source>
<translation>{link}, con derivas curvas</translation>
</message>
<message>
<source>{link}, with shrunk drifts</source>
<translation>{link}, con derivas atenuadas</translation>
</message>
<message>
<source>{name} ({percent}%)</source>
<translation>{name} ({percent}%)</translation>
</message>
<message>
<source>{first} and {second}</source>
<translation>{first} y {second}</translation>
</message>
<message>
<source>The variance is the model's, as the samples cannot calibrate it.</source>
<translation>La varianza es la del modelo, pues las muestras no pueden calibrarla.</translation>
</message>
<message>
<source>Withheld samples bear out the model's variance, all over the map.</source>
<translation>Las muestras retenidas confirman la varianza del modelo en todo el mapa.</translation>
</message>
<message>
<source>To match the errors of withheld samples, the standard deviation is {ratio} times the model's everywhere.</source>
<translation>Para igualar los errores de las muestras retenidas, la desviación típica es en todas partes {ratio} veces la del modelo.</translation>
</message>
<message>
<source>Withheld samples show that some parts of the map are harder than others, so the error is calibrated locally. The standard deviation is mostly from {low} to {high} times the model's.</source>
<translation>Las muestras retenidas indican que unas partes del mapa son más difíciles que otras, así que el error se calibra localmente. La desviación típica está casi siempre entre {low} y {high} veces la del modelo.</translation>
</message>
<message>
<source>Give each sample's source, of several that samples share.</source>
<translation>Indique el origen de cada muestra, de entre varios que las muestras compartan.</translation>
</message>
<message>
<source>The {name} must be an array of numbers.</source>
<translation>«{name}» debe ser una matriz de números.</translation>
</message>
<message>
<source>The {name} have shape {shape}. Give one row for each point.</source>
<translation>«{name}» tiene la forma {shape}. Indique una fila por punto.</translation>
</message>
<message>
<source>A scheduler is set, but Dask could not be loaded ({reason}). Install the package "distributed" for the Python of QGIS, or clear the scheduler in the Processing settings and in VARIOKRIGE_SCHEDULER.</source>
<translation>Hay un planificador definido, pero no se pudo cargar Dask ({reason}). Instale el paquete "distributed" para el Python de QGIS, o borre el planificador en las opciones de Procesos y en VARIOKRIGE_SCHEDULER.</translation>
</message>
<message>
<source>The cluster at {address} lacks this version of the package "{package}". Install it for the scheduler and for every worker, and restart them.</source>
<translation>El clúster en {address} no tiene esta versión del paquete "{package}". Instálela en el planificador y en cada trabajador, y reinícielos.</translation>
</message>
<message>
<source>The tiles go to a cluster of {count} {count:worker|workers}.</source>
<translation>Las teselas van a un clúster de {count} {count:trabajador|trabajadores}.</translation>
</message>
<message>
<source>The cluster at {address} cannot be used ({reason}). Check that its scheduler and workers run and have enough memory, or clear the scheduler in the Processing settings and in VARIOKRIGE_SCHEDULER.</source>
<translation>No se puede usar el clúster en {address} ({reason}). Revise que su planificador y sus trabajadores funcionen y tengan memoria suficiente, o borre el planificador en las opciones de Procesos y en VARIOKRIGE_SCHEDULER.</translation>
</message>
<message>
<source>Variokrige needs the Python package scipy, which could not be loaded ({reason}). On Windows, run the OSGeo4W setup and add python3-scipy. On Linux, install python3-scipy with the package manager. In Flatpak, run: flatpak run --command=pip3 org.qgis.qgis install --user scipy. Then restart QGIS.</source>
<translation>Variokrige necesita el paquete de Python scipy, que no se pudo cargar ({reason}). En Windows, ejecute el instalador de OSGeo4W y añada python3-scipy. En Linux, instale python3-scipy con el gestor de paquetes. En Flatpak, ejecute: flatpak run --command=pip3 org.qgis.qgis install --user scipy. Después reinicie QGIS.</translation>
</message>
<message>
<source>"{value}" is not a choice for {name}. Use one of: {choices}.</source>
<translation>«{value}» no es una opción de {name}. Use una de estas: {choices}.</translation>
</message>
<message>
<source>{first} {second}</source>
<translation>{first} {second}</translation>
</message>
<message>
<source>"{unit}" is not a distance unit. Use one of: {known}.</source>
<translation>«{unit}» no es una unidad de distancia. Use una de estas: {known}.</translation>
</message>
<message>
<source>Cokriging of {count} variables needs a model for each and for each pair, written "{labels}". Give them all, or none to have them fitted.</source>
<translation>El cokriging de {count} variables necesita un modelo para cada una y para cada par, escritos como «{labels}». Indíquelos todos, o ninguno para que se ajusten.</translation>
</message>
<message>
<source>Cokriging needs structures with a sill. Use a family such as spherical.</source>
<translation>El cokriging necesita estructuras con meseta. Use una familia como spherical.</translation>
</message>
<message>
<source>The sills of {structure} make no valid model. Each variable needs a sill above 0, and a pair's may not exceed the geometric mean of its two variables' sills for that same structure and range.</source>
<translation>Las mesetas de {structure} no forman un modelo válido. Cada variable necesita una meseta mayor que 0, y la de un par no puede superar la media geométrica de las mesetas de sus dos variables para esa misma estructura y alcance.</translation>
</message>
<message>
<source>Spherical</source>
<translation>Esférico</translation>
</message>
<message>
<source>Exponential</source>
<translation>Exponencial</translation>
</message>
<message>
<source>Gaussian</source>
<translation>Gaussiano</translation>
</message>
<message>
<source>Circular</source>
<translation>Circular</translation>
</message>
<message>
<source>Matérn</source>
<translation>Matérn</translation>
</message>
<message>
<source>Cubic</source>
<translation>Cúbico</translation>
</message>
<message>
<source>Pentaspherical</source>
<translation>Pentaesférico</translation>
</message>
<message>
<source>Stable</source>
<translation>Estable</translation>
</message>
<message>
<source>Cardinal sine (hole effect)</source>
<translation>Seno cardinal (efecto agujero)</translation>
</message>
<message>
<source>Damped cosine</source>
<translation>Coseno amortiguado</translation>
</message>
<message>
<source>Triangular (one dimension)</source>
<translation>Triangular (una dimensión)</translation>
</message>
<message>
<source>A known mean needs a model with a sill, and linear and power models have none. Leave the mean unset, or use a family such as spherical.</source>
<translation>Una media conocida necesita un modelo con meseta, y los modelos lineal y potencia no la tienen. Omita la media, o use una familia como spherical.</translation>
</message>
<message>
<source>{structure} is not a valid model in {dimension} dimensions. Give a period of at least {period}, a shorter range, or ratio=0 for a wave in one direction.</source>
<translation>{structure} no es un modelo válido en {dimension} dimensiones. Indique un periodo de al menos {period}, un alcance menor, o ratio=0 para una onda en una sola dirección.</translation>
</message>
<message>
<source>The {family} family is not valid for these samples, which span {dimension} dimensions (longitude and latitude over a continent count as 3). Use the spherical family.</source>
<translation>La familia {family} no es válida para estas muestras, que abarcan {dimension} dimensiones (la longitud y la latitud a escala continental cuentan como 3). Use la familia spherical.</translation>
</message>
<message>
<source>The model text has {count} characters, and the limit is {limit}. Shorten it.</source>
<translation>El texto del modelo tiene {count} caracteres, y el límite es {limit}. Acórtelo.</translation>
</message>
<message>
<source>Expected + or * between structures.</source>
<translation>Se esperaba + o * entre las estructuras.</translation>
</message>
<message>
<source>{family} has no sill, so it cannot be multiplied. Add it with + instead.</source>
<translation>{family} no tiene meseta, así que no se puede multiplicar. Use + para sumar la estructura.</translation>
</message>
<message>
<source>The model has more than {limit} structures. Use fewer.</source>
<translation>El modelo tiene más de {limit} estructuras. Use menos.</translation>
</message>
<message>
<source>At the end of the model text: {problem}</source>
<translation>Al final del texto del modelo: {problem}</translation>
</message>
<message>
<source>At character {position} of the model text ("{excerpt}"): {problem}</source>
<translation>En el carácter {position} del texto del modelo («{excerpt}»): {problem}</translation>
</message>
<message>
<source>A model with space(…) or time(…) needs samples with a time field.</source>
<translation>Un modelo con space(…) o time(…) necesita muestras con un campo de tiempo.</translation>
</message>
<message>
<source>Expected an opening bracket.</source>
<translation>Se esperaba un paréntesis de apertura.</translation>
</message>
<message>
<source>space(…) and time(…) cannot lie in each other. Multiply them.</source>
<translation>space(…) y time(…) no pueden ir uno dentro del otro. Multiplíquelos.</translation>
</message>
<message>
<source>Brackets nest more than {limit} deep. Use fewer.</source>
<translation>Hay más de {limit} niveles de paréntesis. Use menos.</translation>
</message>
<message>
<source>Expected a closing bracket.</source>
<translation>Se esperaba un paréntesis de cierre.</translation>
</message>
<message>
<source>Expected a structure, such as spherical(1, 500).</source>
<translation>Se esperaba una estructura, como spherical(1, 500).</translation>
</message>
<message>
<source>Expected a comma or a closing bracket.</source>
<translation>Se esperaba una coma o un paréntesis de cierre.</translation>
</message>
<message>
<source>This number needs a name, as in azimuth=30 or exponent=1.5. Write decimals with a point, not a comma.</source>
<translation>Este número necesita un nombre, como en azimuth=30 o exponent=1.5. Escriba los decimales con punto, no con coma.</translation>
</message>
<message>
<source>The {name} is given twice. Give it once.</source>
<translation>El parámetro {name} aparece dos veces. Indíquelo una sola vez.</translation>
</message>
<message>
<source>Expected a number, such as 0.5.</source>
<translation>Se esperaba un número, como 0.5.</translation>
</message>
<message>
<source>With a time field, say what {family} varies with: put it in space(…) or time(…), as in nugget(1) + space(spherical(3, 900)) * time(exponential(1, 5)).</source>
<translation>Con un campo de tiempo, diga con qué varía {family}: póngalo en space(…) o time(…), como en nugget(1) + space(spherical(3, 900)) * time(exponential(1, 5)).</translation>
</message>
<message>
<source>{family} has no sill, and a model over time needs one. Use a family such as exponential, with a long range.</source>
<translation>{family} no tiene meseta, y un modelo en el tiempo la necesita. Use una familia como exponential, con un alcance largo.</translation>
</message>
<message>
<source>slope(…) cannot be multiplied. Add it with + instead.</source>
<translation>slope(…) no se puede multiplicar. Súmelo con +.</translation>
</message>
<message>
<source>Time has no directions. Give the anisotropy under space(…).</source>
<translation>El tiempo no tiene direcciones. Dé la anisotropía dentro de space(…).</translation>
</message>
<message>
<source>"{name}" is not a model family. Did you mean "{close}"?</source>
<translation>«{name}» no es una familia de modelos. ¿Quiso decir «{close}»?</translation>
</message>
<message>
<source>"{name}" is not a model family. Use one of: {known}.</source>
<translation>«{name}» no es una familia de modelos. Use una de estas: {known}.</translation>
</message>
<message>
<source>{family} has no "{name}". It takes: {allowed}.</source>
<translation>{family} no tiene «{name}». Admite: {allowed}.</translation>
</message>
<message>
<source>{family} has both a range and a scale. Give one of them.</source>
<translation>{family} tiene a la vez alcance (range) y escala (scale). Indique solo uno.</translation>
</message>
<message>
<source>The sill of {family} is {value}. Give 0 or more.</source>
<translation>La meseta de {family} es {value}. Indique 0 o más.</translation>
</message>
<message>
<source>The {name} of {family} is {value}. Give more than 0.</source>
<translation>El parámetro {name} de {family} es {value}. Indique más de 0.</translation>
</message>
<message>
<source>The ratio of {family} is {value}. Give the shortest range over the longest, from 0 to 1, and the direction of the longest as the azimuth.</source>
<translation>La razón (ratio) de {family} es {value}. Indique el menor alcance dividido por el mayor, de 0 a 1, y la dirección del mayor como azimut.</translation>
</message>
<message>
<source>The {name} of {family} is {value}. Give a number between {low} and {high}.</source>
<translation>El parámetro {name} de {family} es {value}. Indique un número entre {low} y {high}.</translation>
</message>
<message>
<source>{family} needs its {name}. Give {needed}.</source>
<translation>{family} necesita el parámetro {name}. Indique {needed}.</translation>
</message>
<message>
<source>{count} {count:sample lies|samples lie} on a barrier or just ashore, and {count:is|are} moved to the nearest side, by at most {distance} (first: feature {feature}). Check that it is the right side.</source>
<translation>{count} {count:muestra está|muestras están} en una barrera o justo en la orilla, y se {count:mueve|mueven} al lado más cercano, como máximo {distance} (primera: objeto {feature}). Revise que sea el lado correcto.</translation>
</message>
<message>
<source>{count} {count:sample lies|samples lie} more than {distance} outside the domain or inside a barrier, and {count:is|are} left out (first: feature {feature}).</source>
<translation>{count} {count:muestra está|muestras están} a más de {distance} fuera del dominio o dentro de una barrera, y se {count:omite|omiten} (primera: objeto {feature}).</translation>
</message>
<message>
<source>No sample lies in the domain and outside the barriers. Check each layer's CRS. Give water as the domain, or land as barriers.</source>
<translation>Ninguna muestra está en el dominio y fuera de las barreras. Revise el SRC de cada capa. Indique el agua como dominio, o la tierra como barreras.</translation>
</message>
<message>
<source>No path leads from a sample to any of the {targets}. Check the barriers, the domain and each CRS.</source>
<translation>Ningún camino lleva de una muestra a lo que se quiere estimar ({targets}). Revise las barreras, el dominio y cada SRC.</translation>
</message>
<message>
<source>{count} of the {targets} {count:lies|lie} in a part that no sample can reach, and {count:has|have} no estimate.</source>
<translation>{count} {targets} están en una parte que ninguna muestra alcanza, y no tienen estimación.</translation>
</message>
<message>
<source>{breaklines} breaklines, along which the slope may break, and {contours} contours are used as {count} samples beside the points.</source>
<translation>{breaklines} líneas de rotura, a lo largo de las cuales la pendiente puede quebrarse, y {contours} curvas de nivel se usan como {count} muestras junto a los puntos.</translation>
</message>
<message>
<source>At {count} of {total} places, the lines differ from the points beside them by {misfit} or more. Check every vertex's height, and that both hold the same variable, in the same unit and from the same datum.</source>
<translation>En {count} de {total} lugares, las líneas difieren de los puntos vecinos en {misfit} o más. Revise la altura de cada vértice, y que ambos tengan la misma variable, en la misma unidad y desde el mismo datum.</translation>
</message>
<message>
<source>Every sample of "{name}" has parts that miss the total. Correct them, or the total.</source>
<translation>En todas las muestras de "{name}" las partes no suman el total. Corríjalas, o corrija el total.</translation>
</message>
<message>
<source>Field "{field}" has {count} {count:value|values} below 0 (first: feature {feature}), which no part of a total can be. Correct {count:it, or empty it if it marks|them, or empty them if they mark} a missing value.</source>
<translation>El campo "{field}" tiene {count} {count:valor menor|valores menores} que 0 (primero: objeto {feature}), lo que ninguna parte de un total puede ser. Corríjalo, o vacíe lo que marque un valor ausente.</translation>
</message>
<message>
<source>The fields typically add up to {typical}, and not to the total of {total}. Choose every part, correct the total, or leave it unset.</source>
<translation>Los campos suelen sumar {typical}, y no el total de {total}. Elija todas las partes, corrija el total, o déjelo sin definir.</translation>
</message>
<message>
<source>The parts of {count} {count:sample|samples} miss the total by over {percent}%, so {count:that sample is|those samples are} left out (first: feature {feature}, whose parts add up to {sum}).</source>
<translation>Las partes de {count} {count:muestra|muestras} se apartan del total en más del {percent}%, así que se {count:omite|omiten} (primera: objeto {feature}, cuyas partes suman {sum}).</translation>
</message>
<message>
<source>The parts of {count} {count:sample|samples} miss the total a little, and are scaled to it.</source>
<translation>Las partes de {count} {count:muestra|muestras} se apartan un poco del total, y se ajustan a él.</translation>
</message>
<message>
<source>{count} {count:sample lacks|samples lack} one part, which is taken to be what the others leave of the total.</source>
<translation>A {count} {count:muestra le|muestras les} falta una parte, que se toma como lo que las demás dejan del total.</translation>
</message>
<message>
<source>have no size above 0 in "{name}"</source>
<translation>no tienen un tamaño mayor que 0 en "{name}"</translation>
</message>
<message>
<source>The count of feature {feature} is negative. Correct it, or leave the size unset.</source>
<translation>El conteo del objeto {feature} es negativo. Corríjalo, o deje el tamaño sin definir.</translation>
</message>
<message>
<source>The counts are not whole numbers, so they are taken for amounts, such as a catch by weight, and divided by their sizes. If they are rates already, multiply them by their sizes first.</source>
<translation>Los conteos no son números enteros, así que se toman como cantidades, como una captura en peso, y se dividen por sus tamaños. Si ya son tasas, multiplíquelas antes por sus tamaños.</translation>
</message>
<message>
<source>The counts are taken for cases among trials, so the rate is from 0 to 1.</source>
<translation>Los conteos se toman como casos entre ensayos, así que la tasa va de 0 a 1.</translation>
</message>
<message>
<source>The counts are taken for events by effort, so the rate may pass 1.</source>
<translation>Los conteos se toman como sucesos por esfuerzo, así que la tasa puede pasar de 1.</translation>
</message>
<message>
<source>Only {count} counts exceed their size (first: feature {feature}). If the sizes are people or trials, correct those, and the rate will stay below 1.</source>
<translation>Solo {count} conteos superan su tamaño (el primero: objeto {feature}). Si los tamaños son personas o ensayos, corríjalos, y la tasa quedará por debajo de 1.</translation>
</message>
<message>
<source>{count} {count:value is|values are} censored, and nothing need be set for them. These figures take an inferred value for each. Do not replace them with half the limit.</source>
<translation>{count} {count:valor está censurado|valores están censurados}, y no hay que definir nada. Estas cifras toman un valor inferido para cada uno. No los sustituya por la mitad del límite.</translation>
</message>
<message>
<source>{count} samples have the least value, {value}. If it stands for a non-detect, write the limit as in &lt;0.1, or mark those samples in a non-detect flag field.</source>
<translation>{count} muestras tienen el valor mínimo, {value}. Si representa una no detección, escriba el límite como en &lt;0.1, o marque esas muestras en un campo de marcas de no detección.</translation>
</message>
<message>
<source>Bounds: the values look like shares of {whole}. If they are, set the lower bound to 0 and the upper bound to {whole}, or the map will overshoot them.</source>
<translation>Cotas: los valores parecen partes de {whole}. Si lo son, ponga la cota inferior en 0 y la superior en {whole}, o el mapa las rebasará.</translation>
</message>
<message>
<source>Directions: values near 0 lie beside values near 360. If they are directions, set the cycle to 360, or the map will turn the wrong way round between them.</source>
<translation>Direcciones: hay valores cercanos a 0 junto a valores cercanos a 360. Si son direcciones, ponga el ciclo en 360, o el mapa girará por el lado equivocado entre ellos.</translation>
</message>
<message>
<source>Composition: the fields {names} add up to {total}. Map them together with Kriging of many fields and that total, so that the maps add up to it too.</source>
<translation>Composición: los campos {names} suman {total}. Cartografíelos juntos con Kriging de varios campos y ese total, para que los mapas también lo sumen.</translation>
</message>
<message>
<source>Counts: the values look like counts, and "{size}" like the people, trials or effort behind them. If so, choose it as the size field. The map is then the rate, and a small sample counts for less.</source>
<translation>Conteos: los valores parecen conteos, y "{size}" las personas, ensayos o esfuerzo detrás de ellos. Si es así, elíjalo como campo de tamaño. El mapa es entonces la tasa, y una muestra pequeña cuenta menos.</translation>
</message>
<message>
<source>Offsets: where the classes of "{name}" meet, the values jump by about {step}. If they are machines, campaigns or laboratories, choose it as the source field. If they are kinds of ground, it is a class drift.</source>
<translation>Desfases: donde se encuentran las clases de "{name}", los valores saltan cerca de {step}. Si son máquinas, campañas o laboratorios, elíjalo como campo de origen. Si son tipos de terreno, es una deriva de clases.</translation>
</message>
<message>
<source>One sample lies far from all the others (feature {feature}, at {x}, {y}). It is kept, but the default extent and the automatic model ignore it. Check its coordinates, or filter it out.</source>
<translation>Una muestra está lejos de todas las demás (objeto {feature}, en {x}, {y}). Se conserva, pero la extensión predeterminada y el modelo automático la ignoran. Revise sus coordenadas o exclúyala con un filtro.</translation>
</message>
<message>
<source>{count} samples lie far from all the others (first: feature {feature}, at {x}, {y}). They are kept, but the default extent and the automatic model ignore them. Check their coordinates, or filter them out.</source>
<translation>{count} muestras están lejos de todas las demás (la primera: objeto {feature}, en {x}, {y}). Se conservan, pero la extensión por defecto y el modelo automático las ignoran. Compruebe sus coordenadas o fíltrelas.</translation>
</message>
<message>
<source>There are no samples. Give at least one point with a value.</source>
<translation>No hay muestras. Indique al menos un punto con valor.</translation>
</message>
<message>
<source>The coordinates have {count} columns. Give 1 to 3, or longitude and latitude.</source>
<translation>Las coordenadas tienen {count} columnas. Indique de 1 a 3, o longitud y latitud.</translation>
</message>
<message>
<source>Give one name for each column of drift values.</source>
<translation>Indique un nombre por cada columna de valores de deriva.</translation>
</message>
<message>
<source>A measurement-error variance is negative. Give 0 or more.</source>
<translation>Una varianza del error de medición es negativa. Indique 0 o más.</translation>
</message>
<message>
<source>The coordinates are not longitude and latitude in degrees. Give longitude first, or leave `geographic` off for planar coordinates.</source>
<translation>Las coordenadas no son longitud y latitud en grados. Indique primero la longitud, o deje `geographic` desactivado para coordenadas planas.</translation>
</message>
<message>
<source>With a vertical coordinate, longitude and latitude must stay within about 1,200 km of their centre. Project the samples, or split them.</source>
<translation>Con una coordenada vertical, la longitud y la latitud no deben alejarse más de unos 1200 km de su centro. Proyecte las muestras, o divídalas.</translation>
</message>
<message>
<source>There {count:is|are} {count} {count:point|points} but {rows} {rows:row|rows} of {name}. Give one row for each point.</source>
<translation>Hay {count} puntos, pero {rows} filas de {name}. Indique una fila por punto.</translation>
</message>
<message>
<source>Row {row} of {name} holds {value}. Leave out samples with missing or infinite numbers, and rescale numbers beyond {limit}.</source>
<translation>La fila {row} de {name} contiene {value}. Descarte las muestras con números ausentes o infinitos, y reescale los números que superen {limit}.</translation>
</message>
<message>
<source>{count:has|have} no value of "{name}"</source>
<translation>no {count:tiene|tienen} valor de "{name}"</translation>
</message>
<message>
<source>No sample is left in "{layer}": the last {count} {lack}. Check the fields, and the CRS and extent of each layer.</source>
<translation>No queda ninguna muestra en «{layer}»: las últimas {count} {lack}. Revise los campos, y el SRC y la extensión de cada capa.</translation>
</message>
<message>
<source>{count} of {total} features in "{layer}" {lack}, and {count:is|are} left out (first: feature {feature}).</source>
<translation>{count} de {total} objetos de "{layer}" {lack}, y se {count:omite|omiten} (primero: objeto {feature}).</translation>
</message>
<message>
<source>"{name}" is {mark} at {count} {count:sample|samples}, which is taken to mean no value.</source>
<translation>"{name}" es {mark} en {count} {count:muestra|muestras}, lo que se toma como sin valor.</translation>
</message>
<message>
<source>{count} {count:value|values} of "{name}" {count:is|are} negative, and all of them are one of: {limits}. They are used as numbers, but probably stand for values below a detection limit. To have them read so, make a text field in the Field calculator with {formula} and choose that.</source>
<translation>{count} valores de «{name}» son negativos, y todos son uno de estos: {limits}. Se usan como números, pero probablemente representan valores por debajo de un límite de detección. Para que se lean así, cree un campo de texto en la Calculadora de campos con {formula} y elíjalo.</translation>
</message>
<message>
<source>"{name}" is {mark} at {count} {count:sample|samples} (first: feature {feature}). That is likely a missing-value mark, but it is used as a number. Filter those samples out, or set them to NULL.</source>
<translation>"{name}" es {mark} en {count} {count:muestra|muestras} (primera: objeto {feature}). Probablemente es una marca de valor ausente, pero se usa como número. Filtre esas muestras, o póngalas a NULL.</translation>
</message>
<message>
<source>At the samples, field "{field}" and raster "{raster}" typically differ by {gap}. They must be the same variable in the same unit, and listed in the same order.</source>
<translation>En las muestras, el campo «{field}» y el ráster «{raster}» suelen diferir en {gap}. Deben ser la misma variable, en la misma unidad, y figurar en el mismo orden.</translation>
</message>
<message>
<source>"{layer}" lies far from every sample. Check its CRS.</source>
<translation>"{layer}" está lejos de todas las muestras. Revise su SRC.</translation>
</message>
<message>
<source>{count} in the time field's unit</source>
<translation>{count} en la unidad del campo de tiempo</translation>
</message>
<message>
<source>{count} {count:hour|hours}</source>
<translation>{count} {count:hora|horas}</translation>
</message>
<message>
<source>1 day</source>
<translation>1 día</translation>
</message>
<message>
<source>{count} {count:day|days}</source>
<translation>{count} {count:día|días}</translation>
</message>
<message>
<source>The model is the mean of {count} {count:fit|fits}, weighted by AIC.</source>
<translation>El modelo es la media de {count} ajustes, ponderados por el AIC.</translation>
</message>
<message>
<source>Of {count} {count:candidate|candidates} this one has the least weighted squared error, once each fitted number is charged {percent}% of it.</source>
<translation>De {count} candidatos, este tiene el menor error cuadrático ponderado, tras penalizarlo un {percent}% por cada número ajustado.</translation>
</message>
<message>
<source>The structures were given, and their free numbers fitted.</source>
<translation>Las estructuras fueron proporcionadas, y se ajustaron sus números libres.</translation>
</message>
<message>
<source>Fitting {needed} numbers needs at least {needed} lag classes with pairs, and the variogram has {count}. Use more samples or lags, or hold some numbers fixed.</source>
<translation>Para ajustar {needed} números se necesitan al menos {needed} clases de distancia con pares, y el variograma tiene {count}. Use más muestras o pasos, o fije algunos números.</translation>
</message>
<message>
<source>Fitting anisotropy needs a variogram in 2 or more directions. Compute it again with azimuths such as 0,45,90,135.</source>
<translation>Para ajustar la anisotropía se necesita un variograma en 2 o más direcciones. Calcúlelo de nuevo con azimuts como 0,45,90,135.</translation>
</message>
<message>
<source>The variogram is 0 at every lag: the values do not vary, so there is nothing to fit. Check the field.</source>
<translation>El variograma es 0 en todos los pasos: los valores no varían, así que no hay nada que ajustar. Revise el campo.</translation>
</message>
<message>
<source>The trend and drift explain {percent}% of the variance, and what is left is mostly noise. The map therefore follows them closely.</source>
<translation>La tendencia y la deriva explican el {percent}% de la varianza, y lo que queda es sobre todo ruido. Por eso el mapa las sigue de cerca.</translation>
</message>
<message>
<source>The values do not vary about the trend and drift, which explain them exactly. The variance is therefore 0.</source>
<translation>Los valores no varían en torno a la tendencia y la deriva, que los explican exactamente. Por eso la varianza es 0.</translation>
</message>
<message>
<source>The values do not vary, so the map is constant and its variance is 0.</source>
<translation>Los valores no varían, así que el mapa es constante y su varianza es 0.</translation>
</message>
<message>
<source>Fitting a model needs at least {needed} samples at different places, and there {count:is|are} {count}. Add samples, or give a model such as linear(1).</source>
<translation>Para ajustar un modelo se necesitan al menos {needed} muestras en lugares distintos, y hay {count}. Añada muestras, o indique un modelo como linear(1).</translation>
</message>
<message>
<source>With these structures some samples are exact copies of others, so the likelihood cannot be computed. Add a nugget and leave its sill free.</source>
<translation>Con estas estructuras, algunas muestras son copias exactas de otras, así que no se puede calcular la verosimilitud. Añada una pepita y deje libre su meseta.</translation>
</message>
<message>
<source>Of the fits with and without anisotropy, this one has the lowest AIC.</source>
<translation>De los ajustes con y sin anisotropía, este tiene el menor AIC.</translation>
</message>
<message>
<source>The samples cannot show anisotropy: they are few, on a line, or all alike.</source>
<translation>Las muestras no permiten ver anisotropía: son pocas, están alineadas o son todas iguales.</translation>
</message>
<message>
<source>Values stay alike the longest along azimuth {azimuth}°. Across it, the range is {ratio} times as long.</source>
<translation>Los valores se parecen hasta más lejos en el azimut {azimuth}°. En la dirección perpendicular, el alcance es {ratio} veces ese.</translation>
</message>
<message>
<source>There is no clear anisotropy. The best fit has azimuth {azimuth}° and ratio {ratio}, which chance could give.</source>
<translation>No hay una anisotropía clara. El mejor ajuste tiene azimut {azimuth}° y razón {ratio}, lo que podría deberse al azar.</translation>
</message>
<message>
<source>The trend and drift explain {percent}% of the variance, and what is left is noise without spatial structure. The map therefore follows them alone.</source>
<translation>La tendencia y la deriva explican el {percent}% de la varianza, y lo que queda es ruido sin estructura espacial. Por eso el mapa solo las sigue a ellas.</translation>
</message>
<message>
<source>No spatial structure was found: the model is a pure nugget, or nearly. Near samples are no more alike than distant ones, so a kriged map is just the mean. Check for outliers, try a drift, or sample more closely.</source>
<translation>No se encontró estructura espacial: el modelo es de pepita pura, o casi. Las muestras cercanas no se parecen más que las lejanas, así que un mapa de kriging es solo la media. Busque valores atípicos, pruebe una deriva o muestree con más densidad.</translation>
</message>
<message>
<source>The variogram reaches no sill within {longest}. That often means a trend: try a linear trend or a drift. Sill and range mean little here, though the model still serves for kriging between samples.</source>
<translation>El variograma no alcanza una meseta antes de {longest}. Eso suele indicar una tendencia: pruebe una tendencia lineal o una deriva. La meseta y el alcance significan poco aquí, aunque el modelo sirve para el kriging entre muestras.</translation>
</message>
<message>
<source>The fitted range, {range}, lies beyond the longest lag, {longest}, so range and sill are uncertain. Use a longer largest distance, or try a trend.</source>
<translation>El alcance ajustado, {range}, supera el paso más largo, {longest}, así que el alcance y la meseta son inciertos. Aumente la distancia máxima, o pruebe una tendencia.</translation>
</message>
<message>
<source>No barrier lengthens any path by much, so distances are straight.</source>
<translation>Ninguna barrera alarga mucho ningún camino, así que las distancias son rectas.</translation>
</message>
<message>
<source>Distances are measured round the barriers.</source>
<translation>Las distancias se miden rodeando las barreras.</translation>
</message>
<message>
<source>{distances} The samples lie in {count} parts that no path joins, and these share only the model and the mean.</source>
<translation>{distances} Las muestras están en {count} partes que ningún camino une, y estas solo comparten el modelo y la media.</translation>
</message>
<message>
<source>In longitude and latitude, the samples and the barriers must stay within about 3,800 km of the samples' centre. Clip the barriers, or project the samples.</source>
<translation>En longitud y latitud, las muestras y las barreras deben quedar a menos de unos 3.800 km del centro de las muestras. Recorte las barreras o proyecte las muestras.</translation>
</message>
<message>
<source>Cells of {size} would make {cells} of them, and the limit is {limit}. A cell size of {enough} gives about 25 million. Give a larger size or a smaller extent.</source>
<translation>Con celdas de {size} habría {cells}, y el límite es {limit}. Un tamaño de celda de {enough} da unos 25 millones. Indique un tamaño mayor o una extensión menor.</translation>
</message>
<message>
<source>In the model file, a "shift" under "automatic" is below 0. Save the model again.</source>
<translation>En el archivo de modelo, un "shift" de "automatic" es menor que 0. Guarde de nuevo el modelo.</translation>
</message>
<message>
<source>In the model file, a model under "automatic" has no "transform". Remove "automatic" to use only the model under "structures", or save the model again.</source>
<translation>En el archivo de modelo, un modelo de "automatic" no tiene "transform". Quite "automatic" para usar solo el modelo de "structures", o guarde el modelo de nuevo.</translation>
</message>
<message>
<source>In the model file, "automatic" must list models with weights that sum to 1. Remove it to use only the model under "structures", or save the model again.</source>
<translation>En el archivo de modelo, "automatic" debe listar modelos con pesos que sumen 1. Quítelo para usar solo el modelo de "structures", o guarde el modelo de nuevo.</translation>
</message>
<message>
<source>In the model file, "curves" is incomplete or damaged. Remove "automatic" to use only the model under "structures", or save the model again.</source>
<translation>En el archivo de modelo, "curves" está incompleto o dañado. Quite "automatic" para usar solo el modelo de "structures", o guarde de nuevo el modelo.</translation>
</message>
<message>
<source>In the model file, "field" must be a name in quotes.</source>
<translation>En el archivo de modelo, "field" debe ser un nombre entre comillas.</translation>
</message>
<message>
<source>In the model file, "cleaning" may hold "outliers", "tracks" and "source_field".</source>
<translation>En el archivo de modelo, "cleaning" puede contener "outliers", "tracks" y "source_field".</translation>
</message>
<message>
<source>A model file has at most {limit} bytes, and this one has more. Choose a file saved by a fit or by Define model.</source>
<translation>Un archivo de modelo tiene como máximo {limit} bytes, y este tiene más. Elija un archivo guardado por un ajuste o por Definir modelo.</translation>
</message>
<message>
<source>The model file is empty. Save the model again, or choose another file.</source>
<translation>El archivo de modelo está vacío. Guarde el modelo de nuevo o elija otro archivo.</translation>
</message>
<message>
<source>The model file is not Unicode text. Save it as UTF-8, or choose a file saved by a fit or by Define model.</source>
<translation>El archivo de modelo no es texto Unicode. Guárdelo como UTF-8, o elija un archivo guardado por un ajuste o por Definir modelo.</translation>
</message>
<message>
<source>The model file is not valid JSON at line {line}, column {column} ({reason}). Correct it there, or choose a file saved by a fit or by Define model.</source>
<translation>El archivo de modelo no es JSON válido en la línea {line}, columna {column} ({reason}). Corríjalo ahí, o elija un archivo guardado por un ajuste o por Definir modelo.</translation>
</message>
<message>
<source>This is not a Variokrige model file. Choose a file saved by a fit or by Define model.</source>
<translation>Este no es un archivo de modelo de Variokrige. Elija un archivo guardado por un ajuste o por Definir modelo.</translation>
</message>
<message>
<source>The model file has format version {version}, and this Variokrige reads up to {known}. Update the plugin.</source>
<translation>El archivo de modelo tiene la versión de formato {version}, y este Variokrige lee hasta la {known}. Actualice el complemento.</translation>
</message>
<message>
<source>The model file gives "{key}" twice. Remove one.</source>
<translation>El archivo de modelo contiene "{key}" dos veces. Elimine una.</translation>
</message>
<message>
<source>In the model file, "drift" must be a list of names.</source>
<translation>En el archivo de modelo, "drift" debe ser una lista de nombres.</translation>
</message>
<message>
<source>In the model file, "bounds" must list two numbers, or null for a bound that is open.</source>
<translation>En el archivo de modelo, "bounds" debe listar dos números, o null para una cota abierta.</translation>
</message>
<message>
<source>In the model file, "cokriging" must hold model texts by label.</source>
<translation>En el archivo de modelo, "cokriging" debe contener textos de modelo por etiqueta.</translation>
</message>
<message>
<source>In column "{name}", "{text}" is read as thousands ({count} such {count:cell|cells}), because other cells show that the decimal mark is "{mark}". If that is wrong, correct them.</source>
<translation>En la columna «{name}», «{text}» se lee como miles ({count} celdas así), porque otras celdas muestran que el separador decimal es «{mark}». Si no es así, corríjalas.</translation>
</message>
<message>
<source>In column "{name}", "{text}" is read as having decimals. If its point marks thousands, choose the comma as the decimal mark.</source>
<translation>En la columna «{name}», «{text}» se lee con decimales. Si su punto separa los miles, elija la coma como separador decimal.</translation>
</message>
<message>
<source>In column "{name}", {count} {count:cell|cells} such as "{text}" {count:is|are} read as negative. If that is wrong, correct them.</source>
<translation>En la columna «{name}», {count} celdas como «{text}» se leen como negativas. Si no es así, corríjalas.</translation>
</message>
<message>
<source>"{label}" has the range "{text}". After "by", give a step that leads to its end within {limit} steps, as in 300 to 210 by -5.</source>
<translation>«{label}» tiene el intervalo «{text}». Tras "by", indique un paso que llegue a su final en {limit} pasos como máximo, como en 300 to 210 by -5.</translation>
</message>
<message>
<source>"{label}" is "{text}". Give numbers between commas, such as 0.5,2, or a range such as 0 to 20 by 5, without thousands separators. With decimal commas, use semicolons: 0,5;2.</source>
<translation>«{label}» es «{text}». Indique números separados por comas, como 0.5,2, o un intervalo como 0 to 20 by 5, sin separadores de miles. Con comas decimales, use punto y coma: 0,5;2.</translation>
</message>
<message>
<source>In the model file, "over_time" is incomplete or damaged. Remove its "automatic" part and check its "model", or save the model again.</source>
<translation>En el archivo de modelo, "over_time" está incompleto o dañado. Quite su parte "automatic" y revise su "model", o guarde de nuevo el modelo.</translation>
</message>
<message>
<source>"{name}" must be a number, such as 0.5.</source>
<translation>"{name}" debe ser un número, como 0.5.</translation>
</message>
<message>
<source>The model file lists no "structures". Save the model again.</source>
<translation>El archivo de modelo no contiene "structures". Guarde el modelo de nuevo.</translation>
</message>
<message>
<source>"product" must list its structures.</source>
<translation>"product" debe enumerar sus estructuras.</translation>
</message>
<message>
<source>In structure {number} of the model file: {problem}</source>
<translation>En la estructura {number} del archivo de modelo: {problem}</translation>
</message>
<message>
<source>Each structure needs a "family" and its numbers.</source>
<translation>Cada estructura necesita "family" y sus números.</translation>
</message>
<message>
<source>The variogram table has no column "{name}". Choose a table made by the Variogram algorithm, or one with distance, gamma and pairs.</source>
<translation>La tabla de variograma no tiene la columna «{name}». Elija una tabla creada por el algoritmo Variograma, o una con distance, gamma y pairs.</translation>
</message>
<message>
<source>A variogram table has at most {limit} rows. Use fewer lags.</source>
<translation>Una tabla de variograma tiene como máximo {limit} filas. Use menos pasos.</translation>
</message>
<message>
<source>The variogram table has time lags. Only its {count} {count:class|classes} at time lag 0 {count:is|are} used, which describe the map of any one time. For a model over time, use Fit by likelihood with the time field.</source>
<translation>La tabla del variograma tiene pasos de tiempo. Solo se usan sus {count} clases con paso de tiempo 0, que describen el mapa de un solo instante. Para un modelo en el tiempo, use Ajustar por verosimilitud con el campo de tiempo.</translation>
</message>
<message>
<source>The variogram table has no row with a distance, a gamma and pairs. Compute it again.</source>
<translation>La tabla de variograma no tiene ninguna fila con valores de distance, gamma y pairs. Calcúlela de nuevo.</translation>
</message>
<message>
<source>{count} {count:row|rows} of the variogram table {count:lacks|lack} a distance, a gamma or pairs, and {count:is|are} left out.</source>
<translation>{count} {count:fila|filas} de la tabla del variograma {count:carece|carecen} de distancia, gamma o pares, y se {count:omite|omiten}.</translation>
</message>
<message>
<source>{count} {count:row|rows} of the variogram table {count:holds|are} totals or statistics, such as "{label}", and {count:is|are} left out.</source>
<translation>{count} {count:fila|filas} de la tabla del variograma {count:contiene|contienen} totales o estadísticas, como "{label}", y se {count:omite|omiten}.</translation>
</message>
<message>
<source>Row {row} of the variogram table has "{text}" as its {name}, which could have decimals or thousands. Save the table without thousands separators, and with four decimals or more.</source>
<translation>La fila {row} de la tabla del variograma tiene «{text}» como {name}, que podría tener decimales o miles. Guarde la tabla sin separadores de miles y con cuatro decimales o más.</translation>
</message>
<message>
<source>Row {row} of the variogram table has "{text}" as its {name}. Write a plain number.</source>
<translation>La fila {row} de la tabla de variograma tiene «{text}» en {name}. Escriba solo un número.</translation>
</message>
<message>
<source>Row {row} of the variogram table has a negative or impossibly large number. Correct or remove it.</source>
<translation>La fila {row} de la tabla de variograma tiene un número negativo o desmesurado. Corríjala o elimínela.</translation>
</message>
<message>
<source>The variogram table mixes rows with different values of "{name}". Fit one variogram at a time.</source>
<translation>La tabla de variograma mezcla filas con distintos valores de «{name}». Ajuste los variogramas de uno en uno.</translation>
</message>
<message>
<source>Give quantiles as probabilities between 0 and 1, such as 0.05,0.95.</source>
<translation>Indique los cuantiles como probabilidades entre 0 y 1, como 0.05,0.95.</translation>
</message>
<message>
<source>On a cycle no value is above another, so a threshold has no meaning. Leave it unset.</source>
<translation>En un ciclo ningún valor está por encima de otro, así que un umbral no tiene sentido. Déjelo sin definir.</translation>
</message>
<message>
<source>The model is 0 at every distance, but the values vary. Give a sill above 0.</source>
<translation>El modelo es 0 a cualquier distancia, pero los valores varían. Indique una meseta mayor que 0.</translation>
</message>
<message>
<source>Under a model without a sill, values wander without limit, so {what} has no meaning. Use a family such as spherical or exponential.</source>
<translation>En un modelo sin meseta, los valores fluctúan sin límite, así que {what} no tiene sentido. Use una familia como spherical o exponential.</translation>
</message>
<message>
<source>{kind}, from {search}.</source>
<translation>{kind}, a partir de {search}.</translation>
</message>
<message>
<source>Simple kriging with mean {mean}</source>
<translation>Kriging simple con media {mean}</translation>
</message>
<message>
<source>Universal kriging with a linear trend</source>
<translation>Kriging universal con tendencia lineal</translation>
</message>
<message>
<source>Universal kriging with a quadratic trend</source>
<translation>Kriging universal con tendencia cuadrática</translation>
</message>
<message>
<source>Kriging with external drift ({names})</source>
<translation>Kriging con deriva externa ({names})</translation>
</message>
<message>
<source>{kind} and external drift ({names})</source>
<translation>{kind} y deriva externa ({names})</translation>
</message>
<message>
<source>{kind} after the transform {name}</source>
<translation>{kind} tras la transformación {name}</translation>
</message>
<message>
<source>{count} of the {targets} {count:lies|lie} in a class of "{name}" that no sample has. It is taken to be an average class, and the error there is wider.</source>
<translation>{count} {targets} están en una clase de «{name}» que ninguna muestra tiene. Se toma como una clase media, y allí el error es mayor.</translation>
</message>
<message>
<source>At {percent}% of the {targets} ({count}), a drift such as "{name}" lies well outside the sampled range of {low} to {high}: it runs from {least} to {most}. The estimate there assumes that its effect goes on unchanged, which shifts the value by up to about {shift}. Check those places, or mask them.</source>
<translation>En el {percent}% de {targets} ({count}), una deriva como «{name}» queda muy fuera del intervalo muestreado, de {low} a {high}: va de {least} a {most}. Allí la estimación supone que su efecto sigue igual, lo que desplaza el valor hasta en torno a {shift}. Revise esos lugares, o enmascárelos.</translation>
</message>
<message>
<source>Stray samples have values too low for the automatic transform, so they are kriged as if they had the lowest of the other values. Filter them out.</source>
<translation>Hay muestras alejadas con valores demasiado bajos para la transformación automática, así que se krigean como si tuvieran el menor de los demás valores. Exclúyalas con un filtro.</translation>
</message>
<message>
<source>Like the samples, each target needs {axes} {axes:coordinate|coordinates} and {drifts} drift {drifts:value|values}. Give one row of each for every target.</source>
<translation>Como las muestras, cada destino necesita {axes} coordenadas y {drifts} valores de deriva. Indique una fila de cada tipo por destino.</translation>
</message>
<message>
<source>Give a weight of 0 or more for each node of each block.</source>
<translation>Indique un peso de 0 o más para cada nodo de cada bloque.</translation>
</message>
<message>
<source>With this model the kriging equations have no solution: it makes some samples exact copies of others. Add a small nugget to the model.</source>
<translation>Con este modelo, las ecuaciones de kriging no tienen solución: convierte algunas muestras en copias exactas de otras. Añada una pepita pequeña al modelo.</translation>
</message>
<message>
<source>The likelihood is Vecchia's approximation, from {used} of the {count} samples in groups at every scale.</source>
<translation>La verosimilitud es la aproximación de Vecchia, con {used} de las {count} muestras, en grupos a todas las escalas.</translation>
</message>
<message>
<source>A quantile is {value}. Give probabilities between 0 and 1, such as 0.05.</source>
<translation>Un cuantil es {value}. Indique probabilidades entre 0 y 1, como 0.05.</translation>
</message>
<message>
<source>The search asks for at least {least} and at most {most} samples. Give a minimum of 1 or more that is no larger than the maximum.</source>
<translation>La búsqueda pide como mínimo {least} muestras y como máximo {most}. Indique un mínimo de 1 o más que no supere el máximo.</translation>
</message>
<message>
<source>The search radius is {radius}. Give more than 0, or leave it unset.</source>
<translation>El radio de búsqueda es {radius}. Indique más de 0, u omítalo.</translation>
</message>
<message>
<source>Kriging with all samples takes at most {limit}, and there are {count}. Choose the automatic search or nearest without seams, which have no limit.</source>
<translation>El kriging con todas las muestras admite como máximo {limit}, y hay {count}. Elija la búsqueda automática o la de más cercanas sin saltos, que no tienen límite.</translation>
</message>
<message>
<source>A moving neighbourhood takes at most {limit} samples, not {count}. Give fewer, or search all samples.</source>
<translation>Una vecindad móvil admite como máximo {limit} muestras, no {count}. Indique menos, o use todas las muestras en la búsqueda.</translation>
</message>
<message>
<source>The search asks for at least {least} samples, and there {count:is|are} {count}. Lower the minimum.</source>
<translation>La búsqueda pide al menos {least} muestras, y hay {count}. Reduzca el mínimo.</translation>
</message>
<message>
<source>All samples are used, so the radius and sectors are not. Search the nearest.</source>
<translation>Se usan todas las muestras, así que el radio y los sectores no se aplican. Elija la búsqueda de las más cercanas.</translation>
</message>
<message>
<source>Patches have no radius or sectors, so those are not used. Search the nearest.</source>
<translation>Los parches no tienen radio ni sectores, así que no se usan. Busque las más cercanas.</translation>
</message>
<message>
<source>Sectors are not used without seams, as their edges would leave some. This search looks across gaps by itself.</source>
<translation>La búsqueda sin saltos no usa sectores, pues sus bordes dejarían saltos. Esta búsqueda ya mira más allá de los huecos.</translation>
</message>
<message>
<source>{count:the|all} {count} {count:sample|samples}</source>
<translation>todas las muestras ({count})</translation>
</message>
<message>
<source>patches of {size} of the {count} samples, blended</source>
<translation>parches de {size} de las {count} muestras, fundidos</translation>
</message>
<message>
<source>the nearest {most} of {count} samples, without seams</source>
<translation>las {most} muestras más cercanas de {count}, sin saltos</translation>
</message>
<message>
<source>the nearest {most} of {count} samples</source>
<translation>las {most} muestras más cercanas de {count}</translation>
</message>
<message>
<source>{search}, in {sectors} sectors</source>
<translation>{search}, en {sectors} sectores</translation>
</message>
<message>
<source>{search}, within {radius}</source>
<translation>{search}, en un radio de {radius}</translation>
</message>
<message>
<source>With this model the kriging equations have no stable solution: it is very smooth, or samples lie very close together. A nugget of {added} was added, the size that suits the samples best. To choose it yourself, put a nugget in the model.</source>
<translation>Con este modelo, las ecuaciones de kriging no tienen una solución estable: es muy suave, o hay muestras muy juntas. Se añadió una pepita de {added}, el tamaño más adecuado para las muestras. Para elegirlo usted, incluya una pepita en el modelo.</translation>
</message>
<message>
<source>{count} samples share their value with many others. Their normal scores are inferred from their neighbours.</source>
<translation>{count} muestras comparten su valor con muchas otras. Sus puntuaciones normales se infieren de sus vecinas.</translation>
</message>
<message>
<source>{count} of the {targets} {count:lies|lie} outside the domain or inside a barrier, and {count:has|have} no estimate.</source>
<translation>{count} {targets} están fuera del dominio o dentro de una barrera, y no tienen estimación.</translation>
</message>
<message>
<source>{count} of the {targets} {count:has|have} no drift value, and so no estimate.</source>
<translation>{count} {targets} no tienen valor de deriva, y quedan sin estimación.</translation>
</message>
<message>
<source>{count} of the {targets} {count:has|have} too few samples within the radius, and so no estimate.</source>
<translation>{count} {targets} tienen muy pocas muestras dentro del radio, y quedan sin estimación.</translation>
</message>
<message>
<source>{count} of the {targets} {count:has|have} a negative estimate, though no sample is negative. If the variable can be negative, as a temperature can, that may well be right. If it cannot, set the lower bound to 0.</source>
<translation>{count} {targets} tienen una estimación negativa, aunque ninguna muestra lo es. Si la variable puede ser negativa, como una temperatura, bien puede ser correcto. Si no puede, fije la cota inferior en 0.</translation>
</message>
<message>
<source>At {count} of the {targets} the neighbours could not tell the trend or drift, so the coefficients from all samples stood in.</source>
<translation>En {count} {targets}, las muestras vecinas no bastaron para determinar la tendencia o la deriva, así que se usaron los coeficientes de todas las muestras.</translation>
</message>
<message>
<source>None of the {targets} could be estimated: {drift} {drift:lacks|lack} a drift value, {near} {near:has|have} too few samples within the radius, and any others are masked or empty. Check the extent, mask, radius and each CRS.</source>
<translation>No se obtuvo ninguna estimación. Del total de {targets}, {drift} carecen de valor de deriva, {near} tienen muy pocas muestras dentro del radio, y el resto, si lo hay, está enmascarado o vacío. Revise la extensión, la máscara, el radio y cada SRC.</translation>
</message>
<message>
<source>{count} of the {targets} {count:has an estimate|have estimates} far beyond the samples, which run from {low} to {high}. They reach {farthest}. A logarithm, a trend or a very smooth model does that away from the samples. Mask the map to the sampled area, or leave the transform, the trend and the model unset.</source>
<translation>{count} {targets} tienen estimaciones muy fuera del rango de las muestras, que va de {low} a {high}. Llegan a {farthest}. Un logaritmo, una tendencia o un modelo muy suave causan eso lejos de las muestras. Enmascare el mapa al área muestreada, o deje sin definir la transformación, la tendencia y el modelo.</translation>
</message>
<message>
<source>{count} {count:cell is|cells are} negative, though no value is. This method overshoots where values fall steeply.</source>
<translation>{count} {count:celda es negativa|celdas son negativas}, aunque ningún valor lo es. Este método se pasa donde los valores caen bruscamente.</translation>
</message>
<message>
<source>Lags: start with a width of {width} up to {reach}. A typical sample is {spacing} from the next.</source>
<translation>Pasos: empiece con un ancho de {width} hasta {reach}. Una muestra típica está a {spacing} de la más cercana.</translation>
</message>
<message>
<source>Check the {count} {count:outlier|outliers}. A wrong value raises the nugget and leaves a spot on the map; if they are real, use the Cressie-Hawkins estimator or a transform.</source>
<translation>Revise {count} {count:valor atípico|valores atípicos}. Un valor erróneo eleva la pepita y deja una mancha en el mapa; si son reales, use el estimador de Cressie-Hawkins o una transformación.</translation>
</message>
<message>
<source>With only {count} {count:sample|samples}, any variogram is uncertain.</source>
<translation>Con solo {count} muestras, cualquier variograma es incierto.</translation>
</message>
<message>
<source>Transform: none is advised. The samples cannot show more.</source>
<translation>Transformación: no se aconseja ninguna. Las muestras no permiten decir más.</translation>
</message>
<message>
<source>the normal score</source>
<translation>la puntuación normal</translation>
</message>
<message>
<source>Transform: none is needed, as the residuals from the trend and drift have a skewness of {value}.</source>
<translation>Transformación: no hace falta, pues los residuos de la tendencia y la deriva tienen una asimetría de {value}.</translation>
</message>
<message>
<source>Transform: none is needed, as the skewness is {value}.</source>
<translation>Transformación: no hace falta, pues la asimetría es {value}.</translation>
</message>
<message>
<source>Transform: try {name}. The skewness is {value}, so a few values would dominate the variogram, and the variance would not grow with the estimate as the errors do.</source>
<translation>Transformación: pruebe {name}. La asimetría es {value}, así que unos pocos valores dominarían el variograma, y la varianza no crecería con la estimación como lo hacen los errores.</translation>
</message>
<message>
<source>Trend: keep it constant. The samples cannot show more.</source>
<translation>Tendencia: manténgala constante. Las muestras no permiten ver más.</translation>
</message>
<message>
<source>Trend: try a linear one, which explains {percent}% of the variance left.</source>
<translation>Tendencia: pruebe una lineal, que explica el {percent}% de la varianza restante.</translation>
</message>
<message>
<source>Trend: keep it constant. A linear one explains only {percent}% of the variance left.</source>
<translation>Tendencia: manténgala constante. Una lineal solo explica el {percent}% de la varianza restante.</translation>
</message>
<message>
<source>The drift explains {percent}% of the variance. {advice}</source>
<translation>La deriva explica el {percent}% de la varianza. {advice}</translation>
</message>
<message>
<source>The lower bound, {lower}, is not below the upper bound, {upper}. Correct them.</source>
<translation>La cota inferior, {lower}, no es menor que la superior, {upper}. Corríjalas.</translation>
</message>
<message>
<source>The cycle is {length}, but must be above 0. Give 360 for directions in degrees, or leave it unset.</source>
<translation>El ciclo es {length}, pero debe ser mayor que 0. Indique 360 para direcciones en grados, o déjelo sin definir.</translation>
</message>
<message>
<source>The transform "{name}" cannot take {count} of the values, the first being {value}. Choose the normal-score transform, or leave those samples out.</source>
<translation>La transformación «{name}» no admite {count} de los valores; el primero es {value}. Elija la transformación de puntuación normal, o descarte esas muestras.</translation>
</message>
<message>
<source>The transform "{name}" needs samples. Give some, or choose the logarithm.</source>
<translation>La transformación «{name}» necesita muestras. Indíquelas, o elija el logaritmo.</translation>
</message>
<message>
<source>A known mean cannot be combined with a trend or drift, which estimate the mean. Leave out one or the other.</source>
<translation>Una media conocida no se puede combinar con una tendencia o una deriva, que estiman la media. Omita una u otra.</translation>
</message>
<message>
<source>The known mean must be a finite number.</source>
<translation>La media conocida debe ser un número finito.</translation>
</message>
<message>
<source>The samples are too few or lie on a line, so {count} of the trend's {total} terms cannot be estimated and {count:is|are} left out.</source>
<translation>Las muestras son muy pocas o están alineadas, así que {count} de los {total} términos de la tendencia no se pueden estimar y se omiten.</translation>
</message>
<message>
<source>The drift "{name}" is {value} at every sample, so it explains nothing. Remove it, or choose a raster or field that varies.</source>
<translation>La deriva «{name}» vale {value} en todas las muestras, así que no explica nada. Quítela, o elija un ráster o un campo que varíe.</translation>
</message>
<message>
<source>At the {count} {count:sample|samples}, the drift "{name}" only repeats the trend or the drift listed before it. Remove it, or add samples.</source>
<translation>En las {count} muestras, la deriva «{name}» solo repite la tendencia o la deriva que la precede. Quítela, o añada muestras.</translation>
</message>
<message>
<source>Of the {count} drift bands, these matter, or are nearly equal to one that does: {names}.</source>
<translation>De las {count} bandas de deriva, estas importan, o son casi iguales a una que importa: {names}.</translation>
</message>
<message>
<source>None of the {count} drift bands stands out, so each has at most a small effect.</source>
<translation>Ninguna de las {count} bandas de deriva destaca, así que cada una tiene a lo sumo un efecto pequeño.</translation>
</message>
<message>
<source>The effects of the {count} classes of "{name}" run from {low} in {lowest} to {high} in {highest}.</source>
<translation>Los efectos de las {count} clases de «{name}» van de {low} en {lowest} a {high} en {highest}.</translation>
</message>
<message>
<source>The model has a range too short for {count} by {count} points in a block, so the blocks' variance is about {percent}% too large. Give a smaller cell size, or write that structure as a nugget.</source>
<translation>El modelo tiene un alcance demasiado corto para {count} por {count} puntos en un bloque, así que la varianza de los bloques es cerca de un {percent}% demasiado grande. Indique un tamaño de celda menor, o escriba esa estructura como efecto pepita.</translation>
</message>
<message>
<source>With {samples} samples, a run takes at most {limit} realizations. Make several runs with different seeds.</source>
<translation>Con {samples} muestras, una ejecución admite como máximo {limit} realizaciones. Haga varias ejecuciones con semillas distintas.</translation>
</message>
<message>
<source>The simulated variogram differs from the model's by up to {percent}% at some lags, as the model swings more than the simulation can follow.</source>
<translation>El variograma simulado difiere del variograma del modelo hasta un {percent}% en algunos pasos, porque el modelo oscila más de lo que la simulación puede seguir.</translation>
</message>
<message>
<source>{count} {count:realization is|realizations are} too few for these quantiles. The smallest and largest stand in for the outer ones, and hold the true value with a probability of only {percent}%. Give at least {needed} realizations.</source>
<translation>{count} realizaciones son muy pocas para estos cuantiles. La menor y la mayor sustituyen a los extremos, y contienen el valor real con una probabilidad de solo el {percent}%. Indique al menos {needed} realizaciones.</translation>
</message>
<message>
<source>Deriving a point model needs at least {needed} polygons or coarse cells with values that vary, and there are {count}. Give a model, such as linear(1).</source>
<translation>Deducir un modelo puntual requiere al menos {needed} polígonos o celdas gruesas con valores que varíen, y hay {count}. Indique un modelo, como linear(1).</translation>
</message>
<message>
<source>The point model was derived by deconvolution: it is the mean of many models, each weighted by how likely it makes the polygons' values. Averages hide any nugget, so the variance may be too small.</source>
<translation>El modelo puntual se obtuvo por deconvolución: es la media de muchos modelos, cada uno ponderado por la verosimilitud que da a los valores de los polígonos. Los promedios ocultan el efecto pepita, así que la varianza puede ser demasiado pequeña.</translation>
</message>
<message>
<source>The point model was derived from the polygons and the point samples together: it is the mean of many models, each weighted by how likely it makes their values.</source>
<translation>El modelo puntual se dedujo de los polígonos y las muestras puntuales a la vez: es la media de muchos modelos, cada uno ponderado por la verosimilitud que da a sus valores.</translation>
</message>
<message>
<source>The drifts' effect differs by district, and the map follows that.</source>
<translation>El efecto de las derivas difiere según la comarca, y el mapa lo sigue.</translation>
</message>
<message>
<source>The variance is calibrated by cross-validation of {count} areas or points.</source>
<translation>La varianza se calibra por validación cruzada de {count} áreas o puntos.</translation>
</message>
<message>
<source>There are too few areas to tell the drifts' slopes. Give fewer drifts.</source>
<translation>Hay muy pocas áreas para determinar las pendientes de las derivas. Indique menos derivas.</translation>
</message>
<message>
<source>One polygon has {count} point samples in or near it, and at most {limit} can be used. Thin the points, or use Kriging with the points alone.</source>
<translation>Un polígono tiene {count} muestras puntuales dentro o cerca, y se pueden usar como máximo {limit}. Reduzca los puntos o use Kriging solo con los puntos.</translation>
</message>
<message>
<source>Each cell uses the nearest {count} polygons.</source>
<translation>Cada celda usa los {count} polígonos más cercanos.</translation>
</message>
<message>
<source>Each cell uses the point samples in its polygon, and the {count} nearest.</source>
<translation>Cada celda usa las muestras puntuales de su polígono y las {count} más cercanas.</translation>
</message>
<message>
<source>Each cell uses {side} × {side} coarse cells.</source>
<translation>Cada celda usa {side} × {side} celdas gruesas.</translation>
</message>
<message>
<source>The point samples differ from their polygons' averages by {bias} on average. Both are honoured, which leaves a spot at each point. Check that they are the same variable, in the same unit.</source>
<translation>Las muestras puntuales difieren de las medias de sus polígonos en {bias} de media. Se respetan ambas, lo que deja una mancha en cada punto. Compruebe que son la misma variable, en la misma unidad.</translation>
</message>
<message>
<source>Plain kriging would put {count} cells beyond the bounds, so the map bends smoothly within them. Its variance falls to 0 at a bound.</source>
<translation>El kriging sin cotas dejaría {count} celdas fuera de ellas, así que el mapa se curva suavemente en su interior. Su varianza baja a 0 en una cota.</translation>
</message>
<message>
<source>Polygons overlap in {count} cells. If their values contradict each other, the raster cannot average back to all of them.</source>
<translation>Los polígonos se superponen en {count} celdas. Si sus valores se contradicen, el ráster no puede reproducir todos sus promedios.</translation>
</message>
<message>
<source>The raster averages back to {count} of the {total} areas: those that it covers wholly and with at least one cell. Making that exact moved no cell by more than {shift}.</source>
<translation>El ráster reproduce en promedio {count} de las {total} áreas: las que cubre por completo y con al menos una celda. Hacerlo exacto no movió ninguna celda más de {shift}.</translation>
</message>
<message>
<source>They make no clear difference at the samples.</source>
<translation>No suponen una diferencia clara en las muestras.</translation>
</message>
<message>
<source>The barriers help.</source>
<translation>Las barreras ayudan.</translation>
</message>
<message>
<source>The barriers do harm. The values may not stop at them.</source>
<translation>Las barreras perjudican. Puede que los valores no se detengan en ellas.</translation>
</message>
<message>
<source>In cross-validation of {count} samples, the typical error (RMSE) is {bent} with the barriers and {straight} without. {conclusion}</source>
<translation>En la validación cruzada de {count} muestras, el error típico (RMSE) es {bent} con las barreras y {straight} sin ellas. {conclusion}</translation>
</message>
<message>
<source>{below} {below:value is|values are} below a limit, and {above} above one. Each is inferred from its limit and its neighbours, and the doubt about it is counted in the variance.</source>
<translation>{below} valores están por debajo de un límite, y {above} por encima de uno. Cada uno se infiere de su límite y de sus vecinos, y la duda sobre él se cuenta en la varianza.</translation>
</message>
<message>
<source>Only {count} {count:value was|values were} measured, too few to infer the others from. Those below a limit are taken to lie anywhere down to 0, and those above one at the limit. Indicator kriging at the limit says more.</source>
<translation>Solo se midieron {count} valores, muy pocos para inferir los demás. Los que están bajo un límite se toman en cualquier punto hasta 0, y los que están por encima, en el límite. El kriging de indicadores en el límite dice más.</translation>
</message>
<message>
<source>{count} {count:value sits|values sit} on a bound. The model is that of a field which goes on beyond it, and is cut off there.</source>
<translation>{count} {count:valor está|valores están} en una cota. El modelo es el de un campo que sigue más allá, y se corta allí.</translation>
</message>
<message>
<source>The values do not vary, so no support changes them. Check the field.</source>
<translation>Los valores no varían, así que ningún soporte los cambia. Revise el campo.</translation>
</message>
<message>
<source>Points have a declustered mean of {mean} and a variance of {points}. Blocks of {size} have the same mean and a variance of {variance}, so the support coefficient is {r}.</source>
<translation>Los puntos tienen una media desagrupada de {mean} y una varianza de {points}. Los bloques de {size} tienen la misma media y una varianza de {variance}, así que el coeficiente de cambio de soporte es {r}.</translation>
</message>
<message>
<source>Over the samples' extent the model gives a variance of {expected}, but the samples have {variance}. Check that it is a model of these untransformed values.</source>
<translation>En la extensión de las muestras, el modelo da una varianza de {expected}, pero la de las muestras es {variance}. Compruebe que es un modelo de estos valores sin transformar.</translation>
</message>
<message>
<source>The model gives a variance of {expected}, and the declustered samples have {variance}, so the blocks' variance is doubtful. Samples that crowd round high values inflate a variogram. Give no model, and one is fitted that allows for this.</source>
<translation>El modelo da una varianza de {expected}, y las muestras desagrupadas tienen {variance}, así que la varianza de los bloques es dudosa. Las muestras concentradas en torno a valores altos inflan el variograma. No indique modelo, y se ajustará uno que lo tiene en cuenta.</translation>
</message>
<message>
<source>Within {size}, the model's variance is {within}, no less than the {variance} of all the samples, so means of that size would not vary. Give a smaller size, or a model of these untransformed values that has spatial structure.</source>
<translation>Dentro de {size}, la varianza del modelo es {within}, no menor que la de todas las muestras, {variance}, así que las medias de ese tamaño no variarían. Indique un tamaño menor, o un modelo de estos valores sin transformar que tenga estructura espacial.</translation>
</message>
<message>
<source>The model was fitted to the normal scores, and converted to one of the values.</source>
<translation>El modelo se ajustó a las puntuaciones normales, y se convirtió en uno de los valores.</translation>
</message>
<message>
<source>The samples show little spatial structure, so the blocks' variance is very uncertain. Give a model if you know one.</source>
<translation>Las muestras revelan poca estructura espacial, así que la varianza de los bloques es muy incierta. Indique un modelo si conoce alguno.</translation>
</message>
<message>
<source>A joint fit needs at least {needed} samples of "{name}", with values that vary. Give a model, or use Kriging.</source>
<translation>Un ajuste conjunto necesita al menos {needed} muestras de "{name}", con valores que varíen. Indique un modelo, o use Kriging.</translation>
</message>
<message>
<source>Cokriging takes no breaklines. Leave them out, or use Kriging.</source>
<translation>El cokriging no admite líneas de rotura. Quítelas, o use Kriging.</translation>
</message>
<message>
<source>{kind}, as cokriging, from {search}.</source>
<translation>{kind}, como cokriging, a partir de {search}.</translation>
</message>
<message>
<source>The secondary variables make no clear difference: the typical error (RMSE) is {together} with them and {alone} without, which is within chance.</source>
<translation>Las variables secundarias no marcan una diferencia clara: el error típico (RMSE) es {together} con ellas y {alone} sin ellas, lo que cabe en el azar.</translation>
</message>
<message>
<source>The secondary variables help: the typical error (RMSE) is {together} with them, and {alone} without.</source>
<translation>Las variables secundarias ayudan: el error típico (RMSE) es {together} con ellas, y {alone} sin ellas.</translation>
</message>
<message>
<source>The secondary variables do harm: the typical error (RMSE) is {together} with them, and {alone} without. Use Kriging.</source>
<translation>Las variables secundarias perjudican: el error típico (RMSE) es {together} con ellas, y {alone} sin ellas. Use Kriging.</translation>
</message>
<message>
<source>"{method}" is left out: {problem}</source>
<translation>«{method}» se omite: {problem}</translation>
</message>
<message>
<source>No sample could be estimated by every method. Add samples.</source>
<translation>Ninguna muestra pudo estimarse con todos los métodos. Añada muestras.</translation>
</message>
<message>
<source>{count} {count:sample|samples} could not be estimated by every method, and {count:is|are} left out of all scores.</source>
<translation>{count} muestras no pudieron estimarse con todos los métodos, y se omiten en todas las puntuaciones.</translation>
</message>
<message>
<source>No cell is in doubt about the threshold of {threshold}. Check its unit, or choose another goal.</source>
<translation>Ninguna celda deja dudas sobre el umbral de {threshold}. Revise su unidad, o elija otro objetivo.</translation>
</message>
<message>
<source>There {candidates:is|are} only {candidates} {candidates:place|places} without a sample to choose {count} from. Give more candidates or smaller cells, or ask for fewer.</source>
<translation>Solo hay {candidates} lugares sin muestra para elegir {count}. Dé más candidatos o celdas menores, o pida menos.</translation>
</message>
<message>
<source>A network of {stations} stations is too large to thin: the limit is {limit}. Thin a part at a time.</source>
<translation>Una red de {stations} estaciones es demasiado grande para reducirla: el límite es {limit}. Reduzca una parte cada vez.</translation>
</message>
<message>
<source>Of {stations} {stations:station|stations} at most {limit} can be dropped. Ask for fewer.</source>
<translation>De {stations} estaciones se pueden quitar como mucho {limit}. Pida menos.</translation>
</message>
<message>
<source>Of the {count} samples, {kept} that are spread over the map stand for all. So the stated mean variances are too high. The variance raster uses every sample.</source>
<translation>De las {count} muestras, {kept} repartidas por el mapa representan a todas. Por eso las varianzas medias declaradas son demasiado altas. El ráster de varianza usa todas las muestras.</translation>
</message>
<message>
<source>The model is a pure nugget, so no place is better than another. They are spread out.</source>
<translation>El modelo es pura pepita, así que ningún lugar es mejor que otro. Se reparten por igual.</translation>
</message>
<message>
<source>The power is {power}. Give more than 0 and at most 100; 2 is usual.</source>
<translation>La potencia es {power}. Indique más de 0 y como máximo 100; lo habitual es 2.</translation>
</message>
<message>
<source>No direction clearly prevails, so the mean says little. Neighbours may still be alike.</source>
<translation>Ninguna dirección predomina claramente, así que la media dice poco. Las vecinas aún pueden parecerse.</translation>
</message>
<message>
<source>The mean direction is {mean}. The mean vector has length {length}, where 1 is for equal directions and 0 for none that prevails.</source>
<translation>La dirección media es {mean}. El vector medio tiene longitud {length}, donde 1 indica direcciones iguales y 0 que ninguna predomina.</translation>
</message>
<message>
<source>a component</source>
<translation>una componente</translation>
</message>
<message>
<source>For the component {structure}, near samples are averaged in {count} groups.</source>
<translation>Para la componente {structure}, las muestras cercanas se promedian en {count} grupos.</translation>
</message>
<message>
<source>There are {count} thresholds or classes, and the limit is {limit}. For a measured variable, give a few thresholds.</source>
<translation>Hay {count} umbrales o clases, y el límite es {limit}. Para una variable medida, indique unos pocos umbrales.</translation>
</message>
<message>
<source>For {count} censored {count:sample|samples}, the limit does not tell whether {count:it is|they are} above {threshold}. {count:It counts by its|They count by their} probability of being so.</source>
<translation>Para {count} muestras censuradas, el límite no dice si superan {threshold}. Cuentan según su probabilidad de superarlo.</translation>
</message>
<message>
<source>"{name}" shows no spatial structure, so its probability is the same everywhere.</source>
<translation>«{name}» no presenta estructura espacial, así que su probabilidad es igual en todas partes.</translation>
</message>
<message>
<source>"{name}" shows no spatial structure to speak of, so its map says no more than its overall share. Sample more closely, or merge it with another class.</source>
<translation>"{name}" no muestra una estructura espacial apreciable, así que su mapa no dice más que su proporción global. Muestree más densamente o únala con otra clase.</translation>
</message>
<message>
<source>Model for "{name}": {model}</source>
<translation>Modelo para «{name}»: {model}</translation>
</message>
<message>
<source>In {count} {count:cell|cells} the kriged probabilities lay outside 0 to 1 or disagreed with each other. They were corrected, by at most {most}.</source>
<translation>En {count} celdas, las probabilidades estimadas quedaban fuera del intervalo de 0 a 1 o eran incoherentes entre sí. Se corrigieron, como máximo en {most}.</translation>
</message>
<message>
<source>The values run from {low} to {high}, so an interval of {interval} gives more than {limit} contour levels. Give a larger interval, or leave it unset.</source>
<translation>Los valores van de {low} a {high}, así que un intervalo de {interval} da más de {limit} niveles. Indique un intervalo mayor, o déjelo sin definir.</translation>
</message>
<message>
<source>The values do not vary about their mean, so no model can be fitted. Check the value field.</source>
<translation>Los valores no varían en torno a su media, así que no se puede ajustar un modelo. Revise el campo de valores.</translation>
</message>
<message>
<source>All samples have the same time, so nothing can be learnt about time. Check the time field, or use Kriging without one.</source>
<translation>Todas las muestras tienen el mismo tiempo, así que nada se puede aprender sobre el tiempo. Revise el campo de tiempo, o use Kriging sin él.</translation>
</message>
<message>
<source>A fit over time needs at least {needed} observations, and there {count:is|are} {count}. Add samples, or give a model.</source>
<translation>Un ajuste en el tiempo necesita al menos {needed} observaciones, y hay {count}. Añada muestras, o dé un modelo.</translation>
</message>
<message>
<source>{count} {count:station is|stations are} too few to withhold one. Choose gaps in time as the method.</source>
<translation>{count} estaciones son muy pocas para retirar una. Elija huecos en el tiempo como método.</translation>
</message>
<message>
<source>Cross-validation needs at least {needed} samples, and there {count:is|are} {count}. Add samples.</source>
<translation>La validación cruzada necesita al menos {needed} muestras, y hay {count}. Añada muestras.</translation>
</message>
<message>
<source>The model is 0 at every distance and time lag. Give a sill above 0.</source>
<translation>El modelo vale 0 a cualquier distancia y paso de tiempo. Dé una meseta mayor que 0.</translation>
</message>
<message>
<source>There are {count} observations, from {first} to {last}. Stations: {stations}. Distinct times: {times}. Typical time between visits: {step}.</source>
<translation>Hay {count} observaciones, de {first} a {last}. Estaciones: {stations}. Tiempos distintos: {times}. Tiempo típico entre visitas: {step}.</translation>
</message>
<message>
<source>The model over space and time was fitted by restricted likelihood.</source>
<translation>El modelo en el espacio y el tiempo se ajustó por verosimilitud restringida.</translation>
</message>
<message>
<source>Kriging over space and time, from all observations.</source>
<translation>Kriging en el espacio y el tiempo, con todas las observaciones.</translation>
</message>
<message>
<source>Kriging over space and time, from the observations near each time and from the stations' means over the rest.</source>
<translation>Kriging en el espacio y el tiempo, con las observaciones cercanas a cada tiempo y las medias de las estaciones en el resto.</translation>
</message>
<message>
<source>The season swings by {swing} to either side of the mean.</source>
<translation>La estacionalidad oscila {swing} a cada lado de la media.</translation>
</message>
<message>
<source>The drift has a slope of its own at each time, which borrows from the times round it. Its coefficient is the average slope.</source>
<translation>La deriva tiene una pendiente propia en cada tiempo, que se apoya en los tiempos cercanos. Su coeficiente es la pendiente media.</translation>
</message>
<message>
<source>The standard deviation is calibrated on withheld observations. It is typically {gaps} times the model's in a station's gaps, and {elsewhere} times at other places.</source>
<translation>La desviación estándar se calibra con observaciones retiradas. Suele ser {gaps} veces la del modelo en los huecos de una estación, y {elsewhere} veces en otros lugares.</translation>
</message>
<message>
<source>A station's gaps also draw on which neighbours its record follows.</source>
<translation>Los huecos de una estación también se apoyan en las vecinas a las que sigue su registro.</translation>
</message>
<message>
<source>It is wider at times when neighbouring stations differ more than usual.</source>
<translation>Es mayor cuando las estaciones vecinas difieren más de lo habitual.</translation>
</message>
<message>
<source>There is only one station, so this is a time series. Estimates and errors hold for that place alone, and say nothing of any other.</source>
<translation>Solo hay una estación, así que es una serie temporal. Las estimaciones y los errores valen solo para ese lugar, y nada dicen de ningún otro.</translation>
</message>
<message>
<source>{count} stations say little of how places differ. Their gaps can be filled, but the error away from them may be larger than stated.</source>
<translation>{count} estaciones dicen poco de cómo difieren los lugares. Sus huecos se pueden rellenar, pero lejos de ellas el error puede ser mayor que el declarado.</translation>
</message>
<message>
<source>The samples contradict the model: the errors of withheld observations are {ratio} times what it states. Check its units and transform, or leave it unset.</source>
<translation>Las muestras contradicen el modelo: los errores de las observaciones retiradas son {ratio} veces los que declara. Revise sus unidades y su transformación, o déjelo sin valor.</translation>
</message>
<message>
<source>A known mean leaves no room for a season. Leave one of them unset.</source>
<translation>Una media conocida no deja lugar a la estacionalidad. Deje una de las dos sin valor.</translation>
</message>
<message>
<source>The sampled times cover too little of a season of {period} to fit it: the record is too short for it, or the visits too far apart. Give its period in days, such as 365.25, or in the unit of a numeric time field, or leave it unset.</source>
<translation>Los tiempos muestreados cubren muy poco de una estacionalidad de {period} para ajustarla: el registro es demasiado corto, o las visitas están demasiado espaciadas. Dé su periodo en días, como 365.25, o en la unidad de un campo de tiempo numérico, o déjela sin valor.</translation>
</message>
<message>
<source>With this model the kriging equations have no stable solution: it is very smooth, or it leaves no room for differences that the samples have. Add a nugget to it.</source>
<translation>Con este modelo las ecuaciones de kriging no tienen solución estable: es muy suave, o no deja lugar a diferencias que las muestras tienen. Añádale una pepita.</translation>
</message>
<message>
<source>{count} {count:zone holds|zones hold} too few cells for the nugget to average out, so the intervals are too wide. Give a smaller cell size, or a block size.</source>
<translation>{count} {count:zona contiene|zonas contienen} muy pocas celdas para que la pepita se compense, así que los intervalos son demasiado amplios. Indique celdas más pequeñas, o un tamaño de bloque.</translation>
</message>
<message>
<source>The cells are {width} by {height}, and blocks of {size} do not fit in them. Give a smaller block size or a coarser raster.</source>
<translation>Las celdas miden {width} por {height}, y los bloques de {size} no caben en ellas. Indique un tamaño de bloque menor o un ráster de celdas más grandes.</translation>
</message>
<message>
<source>The cells' variance of {cells} must lie between 0 and the blocks' {blocks}. Take it from the model instead.</source>
<translation>La varianza de las celdas, {cells}, debe estar entre 0 y la de los bloques, {blocks}. Tómela del modelo.</translation>
</message>
<message>
<source>No cell has a value from {low} to {high}, as the samples allow. Check that the raster holds the same variable in the same unit.</source>
<translation>Ninguna celda tiene un valor de {low} a {high}, el rango que permiten las muestras. Compruebe que el ráster contiene la misma variable en la misma unidad.</translation>
</message>
<message>
<source>{count} of {total} cells {count:lies|lie} outside the anamorphosis's range of {low} to {high}, and {count:is|are} taken to lie at its end.</source>
<translation>{count} de {total} celdas quedan fuera del rango de la anamorfosis, de {low} a {high}, y se les asigna su extremo.</translation>
</message>
<message>
<source>A cell's coefficient is {s}, so its correlation with a block in it is {rho}.</source>
<translation>El coeficiente de una celda es {s}, así que su correlación con uno de sus bloques es {rho}.</translation>
</message>
<message>
<source>The drift bands were weighed without the tested samples.</source>
<translation>Las bandas de deriva se ponderaron sin las muestras evaluadas.</translation>
</message>
<message>
<source>The drift bands were weighed on all samples, which flatters the scores a little. Testing by folds avoids that.</source>
<translation>Las bandas de deriva se ponderaron con todas las muestras, lo que favorece un poco los resultados. Validar por particiones lo evita.</translation>
</message>
<message>
<source>The samples contradict the model: left out in turn, they are missed by about {actual}, where the model states {stated}.</source>
<translation>Las muestras contradicen el modelo: al retirarlas una a una, el error es de cerca de {actual}, donde el modelo indica {stated}.</translation>
</message>
<message>
<source>Both numbers are on the transformed scale.</source>
<translation>Ambos números están en la escala transformada.</translation>
</message>
<message>
<source>The calibration corrects the variance, but the estimates may be poor.</source>
<translation>La calibración corrige la varianza, pero las estimaciones pueden ser malas.</translation>
</message>
<message>
<source>So the variance is wrong, and the estimates may be.</source>
<translation>Así que la varianza es errónea, y las estimaciones pueden serlo.</translation>
</message>
<message>
<source>Check that the model was made for this variable, unit and transform, and check its sill and nugget. Or give no model to have one fitted.</source>
<translation>Compruebe que el modelo se hizo para esta variable, unidad y transformación, y revise su meseta y su pepita. O no dé ningún modelo para que se ajuste uno.</translation>
</message>
<message>
<source>The likeliest class is right for {percent}% of {count} withheld {count:sample|samples}, against {guess}% for always naming the commonest class.</source>
<translation>La clase más probable acierta en el {percent}% de {count} {count:muestra retenida|muestras retenidas}, frente al {guess}% si se nombra siempre la clase más común.</translation>
</message>
<message>
<source>The likeliest class is right for {percent}% of {count} withheld {count:sample|samples}, which is hardly better than always naming the commonest class ({guess}%).</source>
<translation>La clase más probable acierta en el {percent}% de {count} {count:muestra retenida|muestras retenidas}, apenas mejor que nombrar siempre la clase más común ({guess}%).</translation>
</message>
<message>
<source>This accuracy flatters the map, because each withheld sample has close neighbours and most of the map has none. As far from samples as the map is, it is about {far}%. Choose that method to judge the map.</source>
<translation>Esta exactitud favorece al mapa, porque cada muestra retenida tiene vecinas cercanas y la mayor parte del mapa no. Tan lejos de las muestras como está el mapa, es de cerca del {far}%. Elija ese método para juzgar el mapa.</translation>
</message>
<message>
<source>Without fold {fold}: {problem} More folds leave more samples.</source>
<translation>Sin la partición {fold}: {problem} Con más particiones quedan más muestras.</translation>
</message>
<message>
<source>No sample has enough others within the search radius. Raise the radius, or lower the minimum number of samples.</source>
<translation>Ninguna muestra tiene suficientes vecinas dentro del radio de búsqueda. Aumente el radio, o reduzca el mínimo de muestras.</translation>
</message>
<message>
<source>{count} {count:sample|samples} could not be estimated from the others, and {count:is|are} left out of the scores. {count:It has too few neighbours, or alone decides|They have too few neighbours, or alone decide} a drift coefficient.</source>
<translation>{count} {count:muestra no pudo|muestras no pudieron} estimarse con las demás, y no {count:puntúa|puntúan}. Faltan vecinas, o una sola decide un coeficiente de deriva.</translation>
</message>
<message>
<source>That is without the {count} {count:value|values} taken for gross errors. The scores include {count:it|them}, and then the RMSE is {rmse}.</source>
<translation>Eso es sin {count} {count:valor tomado|valores tomados} por error grosero. Las puntuaciones {count:lo|los} incluyen, y entonces el RMSE es {rmse}.</translation>
</message>
<message>
<source>The typical error (RMSE) is {rmse}. Kriging explains {percent}% of the variance of the values.</source>
<translation>El error típico (RMSE) es {rmse}. El kriging explica el {percent}% de la varianza de los valores.</translation>
</message>
<message>
<source>The typical error (RMSE) is {rmse}, which is hardly better than guessing the mean.</source>
<translation>El error típico (RMSE) es {rmse}, apenas mejor que usar la media.</translation>
</message>
<message>
<source>The estimates are biased: observed minus estimated averages {me}.</source>
<translation>Las estimaciones están sesgadas: lo observado menos lo estimado da un promedio de {me}.</translation>
</message>
<message>
<source>The stated errors are honest</source>
<translation>Los errores declarados son fieles</translation>
</message>
<message>
<source>The stated errors are too small, so the map is less certain than it claims</source>
<translation>Los errores declarados son demasiado pequeños, así que el mapa es menos seguro de lo que afirma</translation>
</message>
<message>
<source>The stated errors are too large, so the map is better than it claims</source>
<translation>Los errores declarados son demasiado grandes, así que el mapa es mejor de lo que afirma</translation>
</message>
<message>
<source>{honesty}: {percent}% of the values lie in their 95% intervals, and the mean squared z-score is {msse} (ideally 1).</source>
<translation>{honesty}: el {percent}% de los valores está en sus intervalos del 95%, y la media de los valores z al cuadrado es {msse} (idealmente 1).</translation>
</message>
<message>
<source>These scores flatter the map, because each withheld sample has close neighbours and most of the map has none. As far from samples as the map is, the RMSE is about {far}, against {near} when leaving one out. Choose that method to judge the map.</source>
<translation>Estas puntuaciones favorecen al mapa, porque cada muestra retenida tiene vecinas cercanas y la mayor parte del mapa no. Tan lejos de las muestras como el mapa, el RMSE es de cerca de {far}, frente a {near} al dejar una fuera. Elija ese método para juzgar el mapa.</translation>
</message>
<message>
<source>{folds} folds cannot be made of {count} {count:sample|samples}. Give from 2 to {most}.</source>
<translation>No se pueden formar {folds} particiones con {count} muestras. Indique de 2 a {most}.</translation>
</message>
<message>
<source>No two samples lie within {reach} of each other. Raise the largest distance.</source>
<translation>No hay dos muestras a {reach} o menos entre sí. Aumente la distancia máxima.</translation>
</message>
<message>
<source>Of {total} pairs, {kept} are kept: the {extreme} largest differences, lag by lag, and a random draw with seed {seed}.</source>
<translation>De {total} pares se conservan {kept}: las {extreme} mayores diferencias, paso por paso, y una selección aleatoria con semilla {seed}.</translation>
</message>
<message>
<source>No two samples fall in any lag class up to {reach}; the samples span {span}. Raise the largest distance or the tolerances.</source>
<translation>Ningún par de muestras cae en una clase de distancia hasta {reach}; las muestras abarcan {span}. Aumente la distancia máxima o las tolerancias.</translation>
</message>
<message>
<source>At dip {dip}°: {problem}</source>
<translation>Con inclinación de {dip}°: {problem}</translation>
</message>
<message>
<source>{thin} of {total} lag {total:class|classes} {thin:has|have} fewer than {enough} pairs, so {thin:its value is|their values are} unreliable. Use wider lags or a wider angle tolerance.</source>
<translation>{thin} de {total} clases de distancia tienen menos de {enough} pares, así que sus valores son poco fiables. Use pasos más anchos o una tolerancia angular mayor.</translation>
</message>
<message>
<source>{count} lag {count:class has no pairs and is|classes have no pairs and are} left out.</source>
<translation>{count} {count:clase de distancia no tiene pares y se omite|clases de distancia no tienen pares y se omiten}.</translation>
</message>
<message>
<source>A variogram map takes at most {limit} lags, not {count}. Use wider lags.</source>
<translation>Un mapa variográfico admite como máximo {limit} pasos, no {count}. Use pasos más anchos.</translation>
</message>
<message>
<source>A lag setting is {value}. The largest distance, the number of lags, their width and their tolerance must be above 0, or left unset.</source>
<translation>Un parámetro de los pasos es {value}. La distancia máxima, el número de pasos, su ancho y su tolerancia deben ser mayores que 0, u omitirse.</translation>
</message>
<message>
<source>A variogram needs samples at 2 or more places, and these are all at one. Add samples.</source>
<translation>Un variograma necesita muestras en 2 o más lugares, y estas están todas en uno. Añada muestras.</translation>
</message>
<message>
<source>Lags of {width} up to {reach} make more than {limit} classes. Give a width of at least {enough}, or a shorter largest distance.</source>
<translation>Los pasos de {width} hasta {reach} dan más de {limit} clases. Indique un ancho de al menos {enough}, o una distancia máxima menor.</translation>
</message>
<message>
<source>The angle tolerance must be above 0 and at most 90 degrees, and the bandwidth above 0 or unset.</source>
<translation>La tolerancia angular debe ser mayor que 0 y como máximo de 90 grados, y el ancho de banda debe ser mayor que 0 u omitirse.</translation>
</message>
<message>
<source>Give at most {limit} azimuths, in degrees from 0 to 360, such as 30,120.</source>
<translation>Indique como máximo {limit} azimuts, en grados de 0 a 360, como 30,120.</translation>
</message>
<message>
<source>A dip is from -90 to 90 degrees, and needs a vertical coordinate.</source>
<translation>Una inclinación va de -90 a 90 grados, y necesita una coordenada vertical.</translation>
</message>
<message>
<source>Directions need samples on a map with one north, and these lie on a single axis or span a continent. Leave out the directions, or project the layer.</source>
<translation>Las direcciones necesitan muestras en un mapa con un solo norte, y estas están en un único eje o abarcan un continente. Omita las direcciones, o proyecte la capa.</translation>
</message>
<message>
<source>The samples form about {pairs} pairs, more than the limit of {limit}. The pairs among {kept} of the {count} samples, drawn at random with seed {seed}, are used.</source>
<translation>Las muestras forman unos {pairs} pares, más que el límite de {limit}. Se usan los pares entre {kept} de las {count} muestras, elegidas al azar con semilla {seed}.</translation>
</message>
<message>
<source>No two samples fall in any class of distance and time lag. Raise the largest distance or the width of the time lags.</source>
<translation>Ningún par de muestras cae en una clase de distancia y paso de tiempo. Aumente la distancia máxima o la anchura de los pasos de tiempo.</translation>
</message>
<message>
<source>There are {pairs} pairs within the time lags, so those of a random {count} of the observations are used.</source>
<translation>Hay {pairs} pares dentro de los pasos de tiempo, así que se usan los de {count} observaciones tomadas al azar.</translation>
</message>
<message>
<source>Variogram workbench</source>
<translation>Taller de variogramas</translation>
</message>
<message>
<source>Load sample data</source>
<translation>Cargar datos de ejemplo</translation>
</message>
<message>
<source>Manual</source>
<translation>Manual (en inglés)</translation>
</message>
<message>
<source>The workbench needs the Python package matplotlib. Install python3-matplotlib with the OSGeo4W setup or the package manager.</source>
<translation>El taller necesita el paquete de Python matplotlib. Instale python3-matplotlib con el instalador de OSGeo4W o el gestor de paquetes.</translation>
</message>
<message>
<source>Variokrige sample data</source>
<translation>Datos de ejemplo de Variokrige</translation>
</message>
<message>
<source>Dask scheduler, such as tcp://host:8786</source>
<translation>Planificador de Dask, como tcp://host:8786</translation>
</message>
<message>
<source>The map and the cloud show {count} of the samples, drawn at random.</source>
<translation>El mapa y la nube presentan {count} de las muestras, elegidas al azar.</translation>
</message>
<message>
<source>The model was fitted for "{fitted}", but these samples give "{own}". Fit it again.</source>
<translation>El modelo se ajustó para «{fitted}», pero estas muestras dan «{own}». Ajústelo de nuevo.</translation>
</message>
<message>
<source>The workbench takes no bounds, so those of the file are left out.</source>
<translation>El taller no admite límites, así que los del archivo se omiten.</translation>
</message>
<message>
<source>A map needs a drift raster as well as the field.</source>
<translation>Un mapa necesita un ráster de deriva además del campo.</translation>
</message>
<message>
<source>No cell has an estimate. Check that the mask and the drift rasters cover the samples.</source>
<translation>Ninguna celda tiene estimación. Compruebe que la máscara y los rásteres de deriva cubren las muestras.</translation>
</message>
<message>
<source>That place has no estimate. Click a coloured cell.</source>
<translation>Ese lugar no tiene estimación. Haga clic en una celda coloreada.</translation>
</message>
<message>
<source>The weights are those of the heaviest of the averaged krigings.</source>
<translation>Los pesos son los del kriging que más pesa en el promedio.</translation>
</message>
<message>
<source>That model was made with a layer that has left the project.</source>
<translation>Ese modelo se hizo con una capa que ya no está en el proyecto.</translation>
</message>
<message>
<source>Give every drift in the same way: as a raster, as a field, or as both.</source>
<translation>Dé todas las derivas de la misma manera: como ráster, como campo, o como ambos.</translation>
</message>
<message>
<source>Lines or polygons that no path crosses.</source>
<translation>Líneas o polígonos que ningún camino cruza.</translation>
</message>
<message>
<source>Polygons that every path stays in, such as a lake.</source>
<translation>Polígonos de los que ningún camino sale, como un lago.</translation>
</message>
<message>
<source>Polygons to which the map is cut.</source>
<translation>Polígonos a los que se recorta el mapa.</translation>
</message>
<message>
<source>A field to use instead of reading the raster at the samples.</source>
<translation>Un campo que se usa en lugar de leer el ráster en las muestras.</translation>
</message>
<message>
<source>Drift raster</source>
<translation>Ráster de deriva</translation>
</message>
<message>
<source>Drift at the samples</source>
<translation>Deriva en las muestras</translation>
</message>
<message>
<source>Inside 95%</source>
<translation>Dentro del 95%</translation>
</message>
<message>
<source>Double-click a model to go back to it, or press Delete to drop it. The scores are in the data's units, whatever the transform. A field's lowest RMSE is bold.</source>
<translation>Haga doble clic en un modelo para volver a él, o pulse Supr para quitarlo. Las puntuaciones están en las unidades de los datos, sea cual sea la transformación. El menor RMSE de un campo va en negrita.</translation>
</message>
<message>
<source>The work failed: {reason}</source>
<translation>La tarea falló: {reason}</translation>
</message>
<message>
<source>Load model…</source>
<translation>Cargar modelo…</translation>
</message>
<message>
<source>Save model…</source>
<translation>Guardar modelo…</translation>
</message>
<message>
<source>The model is saved as "{path}".</source>
<translation>El modelo se guardó como «{path}».</translation>
</message>
<message>
<source>The command is on the clipboard.</source>
<translation>El comando está en el portapapeles.</translation>
</message>
<message>
<source>The Processing plugin is switched off. Enable it in the plugin manager.</source>
<translation>El complemento Procesos está desactivado. Actívelo en el administrador de complementos.</translation>
</message>
<message>
<source>"{layer}" is a temporary layer, which a command cannot reach. Save it first.</source>
<translation>«{layer}» es una capa temporal, a la que un comando no puede acceder. Guárdela primero.</translation>
</message>
<message>
<source>Drag a box around pairs to select their samples</source>
<translation>Trace un rectángulo sobre los pares para seleccionar sus muestras</translation>
</message>
<message>
<source>Inside the 95% interval</source>
<translation>Dentro del intervalo del 95%</translation>
</message>
<message>
<source>Outside it</source>
<translation>Fuera de él</translation>
</message>
<message>
<source>Estimate from the other samples</source>
<translation>Estimación con las demás muestras</translation>
</message>
<message>
<source>Click a point, or drag a box, to select samples</source>
<translation>Haga clic en un punto, o trace un recuadro, para seleccionar muestras</translation>
</message>
<message>
<source>Lock</source>
<translation>Bloquear</translation>
</message>
<message>
<source>Shape</source>
<translation>Forma</translation>
</message>
<message>
<source>Fit and dragging leave a locked structure alone.</source>
<translation>Ni Ajustar ni arrastrar modifican una estructura bloqueada.</translation>
</message>
<message>
<source>The smoothness, exponent or period.</source>
<translation>La suavidad, el exponente o el periodo.</translation>
</message>
<message>
<source>"{text}" is not a number.</source>
<translation>«{text}» no es un número.</translation>
</message>
<message>
<source>Directions</source>
<translation>Direcciones</translation>
</message>
<message>
<source>Kept</source>
<translation>Conservados</translation>
</message>
<message>
<source>Add</source>
<translation>Añadir</translation>
</message>
<message>
<source>Adds a structure.</source>
<translation>Añade una estructura.</translation>
</message>
<message>
<source>Remove</source>
<translation>Eliminar</translation>
</message>
<message>
<source>Removes the structure marked ▸.</source>
<translation>Elimina la estructura marcada con ▸.</translation>
</message>
<message>
<source>Fits the unlocked structures by least squares. On the directions or the map, it fits anisotropy too.</source>
<translation>Ajusta por mínimos cuadrados las estructuras no bloqueadas. En las direcciones o el mapa, ajusta también la anisotropía.</translation>
</message>
<message>
<source>Takes the model that Kriging would fit by itself, with any transform and trend that you have left automatic.</source>
<translation>Toma el modelo que Kriging ajustaría por sí solo, con la transformación y la tendencia que haya dejado en automático.</translation>
</message>
<message>
<source>Keep</source>
<translation>Conservar</translation>
</message>
<message>
<source>Keeps this model with its scores, to compare it with others.</source>
<translation>Conserva este modelo con sus puntuaciones, para compararlo con otros.</translation>
</message>
<message>
<source>Undo</source>
<translation>Deshacer</translation>
</message>
<message>
<source>Redo</source>
<translation>Rehacer</translation>
</message>
<message>
<source>Copy command</source>
<translation>Copiar comando</translation>
</message>
<message>
<source>Copies the qgis_process command for this map.</source>
<translation>Copia el comando de qgis_process para este mapa.</translation>
</message>
<message>
<source>Open Kriging…</source>
<translation>Abrir Kriging…</translation>
</message>
<message>
<source>Opens Kriging with everything filled in.</source>
<translation>Abre Kriging con todos los parámetros completados.</translation>
</message>
<message>
<source>Help</source>
<translation>Ayuda</translation>
</message>
<message>
<source>Opens the manual at the workbench.</source>
<translation>Abre el manual en el taller.</translation>
</message>
<message>
<source>Close</source>
<translation>Cerrar</translation>
</message>
<message>
<source>The workbench keeps its state until QGIS closes.</source>
<translation>El taller conserva su estado hasta que se cierra QGIS.</translation>
</message>
<message>
<source>Choose a point layer and a value field.</source>
<translation>Elija una capa de puntos y un campo de valores.</translation>
</message>
<message>
<source>Leaving one out: RMSE {rmse}, mean squared z-score {msse} (ideally 1), and {percent}% inside the 95% interval.</source>
<translation>Dejando una fuera: RMSE {rmse}, media de las puntuaciones z al cuadrado {msse} (lo ideal es 1) y {percent}% dentro del intervalo del 95%.</translation>
</message>
<message>
<source>The fit follows the points, but made a score worse: the RMSE went from {old} to {new}, and the CRPS from {old_crps} to {new_crps}. Undo brings the former model back.</source>
<translation>El ajuste sigue los puntos, pero empeoró una puntuación: el RMSE pasó de {old} a {new}, y el CRPS de {old_crps} a {new_crps}. Deshacer recupera el modelo anterior.</translation>
</message>
<message>
<source>This is Kriging's own model. It was fitted to predict the samples, not to pass through these points. Short distances matter most for that, so it may miss the distant points.</source>
<translation>Este es el modelo del propio Kriging. Se ajustó para predecir las muestras, no para pasar por estos puntos. Para eso importan sobre todo las distancias cortas, así que puede apartarse de los puntos lejanos.</translation>
</message>
<message>
<source>The curve is that of the plain model, while the maps and scores use the automatic transforms or curved drifts. An edit gives those up.</source>
<translation>La curva es la del modelo simple, mientras que los mapas y las puntuaciones usan las transformaciones automáticas o las derivas curvas. Una edición renuncia a ellas.</translation>
</message>
<message>
<source>Click a map to see the neighbours and their weights.</source>
<translation>Haga clic en un mapa para ver las muestras vecinas y sus pesos.</translation>
</message>
<message>
<source>At the cross: {estimate}, with a standard deviation of {deviation}. The {count} {count:sample that weighs|samples that weigh} most:</source>
<translation>En la cruz: {estimate}, con una desviación estándar de {deviation}. Las {count} muestras que más pesan:</translation>
</message>
<message>
<source>{count} {count:sample is|samples are} selected on the map.</source>
<translation>{count} {count:muestra está seleccionada|muestras están seleccionadas} en el mapa.</translation>
</message>
</context>
</TS>
