<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-translated. -->
<TS version="2.1" language="pt_BR">
<context>
<name>Variokrige</name>
<message>
<source>Make a map</source>
<translation>Fazer um mapa</translation>
</message>
<message>
<source>kriging,contours,isolines,print,layout,PDF,interpolation,quick start</source>
<translation>krigagem,curvas de nível,isolinhas,imprimir,layout,PDF,interpolação,início rápido</translation>
</message>
<message>
<source>Makes a finished map: the estimate, its error, contours and a print sheet.

Choose the samples and a field, and run. The map is that of Kriging, with its automatic model, and ends at the samples' outline or at your mask. The sheet stays in the project, under Project &gt; Layouts, where you can edit it.</source>
<translation>Faz um mapa pronto: a estimativa, seu erro, isolinhas e uma folha para impressão.

Escolha as amostras e um campo, e execute. O mapa é o de Krigagem, com seu modelo automático, e termina no contorno das amostras ou na sua máscara. A folha fica no projeto, em Projeto &gt; Layouts, onde você pode editá-la.</translation>
</message>
<message>
<source>Estimate</source>
<translation>Estimativa</translation>
</message>
<message>
<source>The kriged map, in the data's units.</source>
<translation>O mapa krigado, nas unidades dos dados.</translation>
</message>
<message>
<source>Standard deviation</source>
<translation>Desvio padrão</translation>
</message>
<message>
<source>The typical error of each cell. If you skip this, it is a temporary file.</source>
<translation>O erro típico de cada célula. Se você o omitir, é um arquivo temporário.</translation>
</message>
<message>
<source>Contours</source>
<translation>Isolinhas</translation>
</message>
<message>
<source>Lines with their level. The field uncertain is 1, and the line dashed, where the standard deviation exceeds the interval.</source>
<translation>Linhas com seu nível. O campo uncertain é 1, e a linha tracejada, onde o desvio padrão excede o intervalo.</translation>
</message>
<message>
<source>Print sheet</source>
<translation>Folha para impressão</translation>
</message>
<message>
<source>One A4 page, as PDF or PNG.</source>
<translation>Uma página A4, em PDF ou PNG.</translation>
</message>
<message>
<source>Samples</source>
<translation>Amostras</translation>
</message>
<message>
<source>Points, or lines such as tracks.</source>
<translation>Pontos, ou linhas como trajetos.</translation>
</message>
<message>
<source>Value field</source>
<translation>Campo de valor</translation>
</message>
<message>
<source>The measured variable.</source>
<translation>A variável medida.</translation>
</message>
<message>
<source>Title</source>
<translation>Título</translation>
</message>
<message>
<source>Of the print sheet. Unset, the name of the field.</source>
<translation>Da folha. Se não definido, o nome do campo.</translation>
</message>
<message>
<source>Drift rasters</source>
<translation>Rasters de deriva</translation>
</message>
<message>
<source>Rasters that the variable follows, such as a DEM for temperature.</source>
<translation>Rasters que a variável acompanha, como um MDE para a temperatura.</translation>
</message>
<message>
<source>Mask</source>
<translation>Máscara</translation>
</message>
<message>
<source>The area to map. Unset, the samples' outline.</source>
<translation>A área a mapear. Se não definida, o contorno das amostras.</translation>
</message>
<message>
<source>Threshold</source>
<translation>Limiar</translation>
</message>
<message>
<source>In the data's units. You get the probability of exceeding it.</source>
<translation>Nas unidades dos dados. Você obtém a probabilidade de excedê-lo.</translation>
</message>
<message>
<source>Contour interval</source>
<translation>Intervalo das isolinhas</translation>
</message>
<message>
<source>In the data's units. Unset, a round one that suits the map and its error.</source>
<translation>Na unidade dos dados. Se não definido, um número redondo adequado ao mapa e ao seu erro.</translation>
</message>
<message>
<source>Cell size</source>
<translation>Tamanho da célula</translation>
</message>
<message>
<source>In the unit of the map's CRS. Unset, that of the first drift raster, or a round size.</source>
<translation>Na unidade do SRC do mapa. Se não definido, o do primeiro raster de deriva, ou um tamanho redondo.</translation>
</message>
<message>
<source>Drift values at the samples</source>
<translation>Valores da deriva nas amostras</translation>
</message>
<message>
<source>One field for each drift raster, such as a station's own height.</source>
<translation>Um campo para cada raster de deriva, como a altitude da própria estação.</translation>
</message>
<message>
<source>Model file</source>
<translation>Arquivo de modelo</translation>
</message>
<message>
<source>From Kriging or the workbench. Unset, the model is automatic.</source>
<translation>De Krigagem ou da bancada. Se não definido, o modelo é automático.</translation>
</message>
<message>
<source>Model text</source>
<translation>Texto do modelo</translation>
</message>
<message>
<source>{name} contours</source>
<translation>{name}: isolinhas</translation>
</message>
<message>
<source>Error: standard deviation</source>
<translation>Erro: desvio padrão</translation>
</message>
<message>
<source>Chance of exceeding {limit}</source>
<translation>Probabilidade de exceder {limit}</translation>
</message>
<message>
<source>no CRS</source>
<translation>sem SRC</translation>
</message>
<message>
<source>Coordinates: {crs}. Made with Variokrige for QGIS.</source>
<translation>Coordenadas: {crs}. Feito com Variokrige para QGIS.</translation>
</message>
<message>
<source>{value}</source>
<translation>{value}</translation>
</message>
<message>
<source>The print sheet "{path}" is neither PDF nor PNG. End its name in .pdf or .png.</source>
<translation>A folha "{path}" não é PDF nem PNG. Termine o nome em .pdf ou .png.</translation>
</message>
<message>
<source>Sample</source>
<translation>Amostra</translation>
</message>
<message>
<source>Totals</source>
<translation>Totais</translation>
</message>
<message>
<source>area over a threshold,hectares,volume,mass,tonnes,zonal mean,parcel,integral,interval</source>
<translation>área acima de um limiar,hectares,volume,massa,toneladas,média zonal,parcela,integral,intervalo</translation>
</message>
<message>
<source>Gives each zone's mean, and its area, volume and mass over a threshold, with 90% intervals.

Use it to say how many hectares or tonnes exceed a limit. Counting the cells of a kriged map gets that wrong, as the map is smoother than the ground. This sums realizations of Kriging's own model instead.</source>
<translation>Dá a média de cada zona, e sua área, volume e massa acima de um limiar, com intervalos de 90%.

Use-o para dizer quantos hectares ou toneladas excedem um limite. Contar as células de um mapa krigado dá errado, pois o mapa é mais suave que o terreno. Em vez disso, ele soma realizações do próprio modelo de Krigagem.</translation>
</message>
<message>
<source>Adds the area above it, and the mean of that area.</source>
<translation>Acrescenta a área acima dele, e a média dessa área.</translation>
</message>
<message>
<source>Thickness in metres</source>
<translation>Espessura em metros</translation>
</message>
<message>
<source>Of the layer that the samples stand for, or in 3D that all levels do together. Adds the volume over the threshold.</source>
<translation>Da camada que as amostras representam, ou em 3D todos os níveis juntos. Acrescenta o volume acima do limiar.</translation>
</message>
<message>
<source>Thickness raster</source>
<translation>Raster de espessura</translation>
</message>
<message>
<source>In metres, where the thickness varies.</source>
<translation>Em metros, se a espessura variar.</translation>
</message>
<message>
<source>Density in t/m³</source>
<translation>Densidade em t/m³</translation>
</message>
<message>
<source>Adds the mass of that volume, in tonnes.</source>
<translation>Acrescenta a massa desse volume, em toneladas.</translation>
</message>
<message>
<source>The zones, with each quantity, its standard deviation and its 90% interval. Areas are in m² on the ground.</source>
<translation>As zonas, com cada quantidade, seu desvio padrão e seu intervalo de 90%. As áreas estão em m² no terreno.</translation>
</message>
<message>
<source>Give either a thickness or a thickness raster, not both.</source>
<translation>Informe uma espessura ou um raster de espessura, não ambos.</translation>
</message>
<message>
<source>A mass needs a thickness. Give one, or leave the density unset.</source>
<translation>Uma massa precisa de uma espessura. Informe uma, ou deixe a densidade sem definir.</translation>
</message>
<message>
<source>The volume and the mass are those over a threshold. Give one, or leave the thickness unset.</source>
<translation>O volume e a massa são os acima de um limiar. Informe um, ou deixe a espessura sem definir.</translation>
</message>
<message>
<source>{count} {count:realization|realizations}, with seed {seed}.</source>
<translation>{count} {count:realização|realizações}, com a semente {seed}.</translation>
</message>
<message>
<source>{name} totals</source>
<translation>{name}: totais</translation>
</message>
<message>
<source>The samples enclose no area. Give zones or a mask.</source>
<translation>As amostras não delimitam nenhuma área. Informe zonas ou uma máscara.</translation>
</message>
<message>
<source>the samples' outline</source>
<translation>o contorno das amostras</translation>
</message>
<message>
<source>No zone lies within the mask and the extent. Check each CRS.</source>
<translation>Nenhuma zona está dentro da máscara e da extensão. Verifique cada SRC.</translation>
</message>
<message>
<source>Some zones overlap. All zones together count such ground once.</source>
<translation>Algumas zonas se sobrepõem. O conjunto das zonas conta esse terreno uma vez.</translation>
</message>
<message>
<source>Grid: {grid}.</source>
<translation>Grade: {grid}.</translation>
</message>
<message>
<source>{count} {count:zone reaches|zones reach} past the mask or the extent. Only what lies within is counted.</source>
<translation>{count} {count:zona ultrapassa|zonas ultrapassam} a máscara ou a extensão. Só se conta o que fica dentro.</translation>
</message>
<message>
<source>No cell of any zone could be simulated. Check the drift and each CRS.</source>
<translation>Nenhuma célula de nenhuma zona pôde ser simulada. Verifique a deriva e cada SRC.</translation>
</message>
<message>
<source>The samples have no CRS, so their coordinates are taken for metres.</source>
<translation>As amostras não têm SRC, então suas coordenadas são tomadas como metros.</translation>
</message>
<message>
<source>{count} {count:zone is|zones are} hardly larger than a cell, so the intervals are too wide. Run the small zones on their own, or give a smaller cell size.</source>
<translation>{count} {count:zona é pouco maior|zonas são pouco maiores} que uma célula, então os intervalos são largos demais. Execute as zonas pequenas à parte, ou informe células menores.</translation>
</message>
<message>
<source>Zones</source>
<translation>Zonas</translation>
</message>
<message>
<source>management zones,prescription,variable rate,k-means,cluster,classify,polygons,excavation</source>
<translation>zonas de manejo,prescrição,taxa variável,k-médias,agrupar,classificar,polígonos,escavação</translation>
</message>
<message>
<source>Divides one or several maps into a few compact zones, as polygons.

Use it for a spreader or an excavator, which cannot follow every cell. Give the number of zones, to group the places that are alike in all maps, or give the values at which to divide the first map.</source>
<translation>Divide um ou vários mapas em poucas zonas compactas, como polígonos.

Use-o para um distribuidor ou uma escavadeira, que não conseguem seguir cada célula. Informe o número de zonas, para agrupar os lugares parecidos em todos os mapas, ou os valores em que dividir o primeiro mapa.</translation>
</message>
<message>
<source>Maps</source>
<translation>Mapas</translation>
</message>
<message>
<source>Such as the yields of several years, in any units. The zones take the cells and the CRS of the first, and cover the ground where all have values.</source>
<translation>Como as produtividades de vários anos, em qualquer unidade. As zonas tomam as células e o SRC do primeiro, e cobrem o terreno onde todos têm valores.</translation>
</message>
<message>
<source>Number of zones</source>
<translation>Número de zonas</translation>
</message>
<message>
<source>They are numbered as the first map rises. It is not used with breaks.</source>
<translation>São numeradas conforme o primeiro mapa cresce. Não é usado com cortes.</translation>
</message>
<message>
<source>Breaks</source>
<translation>Cortes</translation>
</message>
<message>
<source>Values that divide the first map, such as 200,500.</source>
<translation>Valores que dividem o primeiro mapa, como 200,500.</translation>
</message>
<message>
<source>Smallest area (m²)</source>
<translation>Área mínima (m²)</translation>
</message>
<message>
<source>A smaller patch joins its neighbour. Unset, 1% of the map, or 0.1% with breaks. With 0, every cell keeps its own zone.</source>
<translation>Uma mancha menor se junta à vizinha. Se não definida, 1% do mapa, ou 0.1% com cortes. Com 0, cada célula mantém sua zona.</translation>
</message>
<message>
<source>A polygon for each patch, with its zone, its area in m² and the mean of each map.</source>
<translation>Um polígono por mancha, com sua zona, sua área em m² e a média de cada mapa.</translation>
</message>
<message>
<source>Give at most {limit} breaks.</source>
<translation>Informe no máximo {limit} cortes.</translation>
</message>
<message>
<source>{area} m² over a break went to a lower zone. To keep all, give a smallest area of 0.</source>
<translation>{area} m² acima de um corte passaram a uma zona inferior. Para manter tudo, dê uma área mínima de 0.</translation>
</message>
<message>
<source>The maps have only {count} {count:zone|zones} with patches of the smallest area. For more, give a smaller one.</source>
<translation>Os mapas têm só {count} {count:zona|zonas} com manchas da área mínima. Para ter mais, informe uma menor.</translation>
</message>
<message>
<source>The field {field} is the mean of "{name}".</source>
<translation>O campo {field} é a média de "{name}".</translation>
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
<translation>Só a primeira banda de "{name}" é usada.</translation>
</message>
<message>
<source>The first map has no CRS, so its unit is taken to be the metre.</source>
<translation>O primeiro mapa não tem SRC, então sua unidade é tomada como o metro.</translation>
</message>
<message>
<source>The map is large, so {step} × {step} cells count as one.</source>
<translation>O mapa é grande, então {step} × {step} células contam como uma.</translation>
</message>
<message>
<source>No cell has a value in every map. Check that they overlap, and each CRS.</source>
<translation>Nenhuma célula tem valor em todos os mapas. Verifique se eles se sobrepõem, e cada SRC.</translation>
</message>
<message>
<source>{count} {count:cell|cells} of the first map {count:has|have} no value in another, and so no zone.</source>
<translation>{count} {count:célula|células} do primeiro mapa não {count:tem|têm} valor em outro, e portanto nem zona.</translation>
</message>
<message>
<source>No part of the map is as large as {smallest} m². Give a smaller area.</source>
<translation>Nenhuma parte do mapa chega a {smallest} m². Informe uma área menor.</translation>
</message>
<message>
<source>No patch is smaller than {smallest} m². For that, and to round the borders, {area} m² ({percent}%) went to a neighbouring zone.</source>
<translation>Nenhuma mancha é menor que {smallest} m². Para isso, e para arredondar as bordas, {area} m² ({percent}%) passaram a uma zona vizinha.</translation>
</message>
<message>
<source>Islands under the smallest area, {area} m² in all, have no zone.</source>
<translation>As ilhas menores que a área mínima, {area} m² ao todo, não têm zona.</translation>
</message>
<message>
<source>Class {zone} has {area} m², but in no patch of the smallest area, so it is no zone. To keep it, give a smaller area.</source>
<translation>A classe {zone} tem {area} m², mas em nenhuma mancha da área mínima, então não é uma zona. Para mantê-la, informe uma área menor.</translation>
</message>
<message>
<source>mean {mean}</source>
<translation>média {mean}</translation>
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
<translation>Limpar amostras</translation>
</message>
<message>
<source>outliers,spikes,errors,filter,yield monitor,sensors,levelling,stripes</source>
<translation>valores atípicos,picos,erros,filtro,monitor de colheita,sensores,nivelamento,faixas</translation>
</message>
<message>
<source>Marks the samples that are probably wrong, says why, and gives a layer without them.

Use it to see what Kriging corrects by itself, or to prepare a raw log for other tools. A lone value among sparse samples may be a real hot spot, so it is named but not suspect, unless you give outliers less weight.</source>
<translation>Marca as amostras provavelmente erradas, diz por quê, e dá uma camada sem elas.

Use-o para ver o que Krigagem corrige sozinha, ou para preparar um registro bruto para outras ferramentas. Um valor isolado entre amostras esparsas pode ser um foco real, então é citado mas não é suspeito, a menos que você dê menos peso aos valores atípicos.</translation>
</message>
<message>
<source>Checked samples</source>
<translation>Amostras verificadas</translation>
</message>
<message>
<source>Every sample, with what was found of it.</source>
<translation>Cada amostra, com o que se constatou dela.</translation>
</message>
<message>
<source>Those that are not suspect.</source>
<translation>As que não são suspeitas.</translation>
</message>
<message>
<source>Suspect samples</source>
<translation>Amostras suspeitas</translation>
</message>
<message>
<source>Counts are not checked. Leave the size field unset.</source>
<translation>Contagens não são verificadas. Deixe o campo de tamanho sem definir.</translation>
</message>
<message>
<source>{name} checked</source>
<translation>{name}: verificado</translation>
</message>
<message>
<source>{name} clean</source>
<translation>{name}: limpo</translation>
</message>
<message>
<source>sound</source>
<translation>correta</translation>
</message>
<message>
<source>{count} of the {total} samples {count:is|are} suspect.</source>
<translation>{count} das {total} amostras {count:é suspeita|são suspeitas}.</translation>
</message>
<message>
<source>Reason</source>
<translation>Motivo</translation>
</message>
<message>
<source>Before and after</source>
<translation>Antes e depois</translation>
</message>
<message>
<source>As recorded</source>
<translation>Como registrado</translation>
</message>
<message>
<source>Corrected</source>
<translation>Corrigido</translation>
</message>
<message>
<source>The automatic map without any drift, on one colour scale.</source>
<translation>O mapa automático sem deriva, na mesma escala de cores.</translation>
</message>
<message>
<source>Describe samples</source>
<translation>Descrever amostras</translation>
</message>
<message>
<source>histogram,statistics,outliers,skewness,duplicates,spacing,trend,explore</source>
<translation>histograma,estatísticas,valores atípicos,outliers,assimetria,duplicatas,espaçamento,tendência,explorar</translation>
</message>
<message>
<source>Shows the samples' histogram, outliers, spacing and trends, and says what to try.

Use it first on new data. Its advice covers the transform, the trend and the lag width, and it notices non-detects, percentages, directions, compositions, gross errors and offsets. With a transform chosen, it describes the transformed values.</source>
<translation>Mostra o histograma, os valores atípicos, o espaçamento e as tendências das amostras, e diz o que tentar.

Use-o primeiro com dados novos. Ele aconselha sobre a transformação, a tendência e a largura do passo, e percebe não detectados, porcentagens, direções, composições, erros grosseiros e desvios. Com uma transformação escolhida, descreve os valores transformados.</translation>
</message>
<message>
<source>Mean</source>
<translation>Média</translation>
</message>
<message>
<source>Declustered mean</source>
<translation>Média desagrupada</translation>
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
<translation>Assimetria</translation>
</message>
<message>
<source>Excess kurtosis</source>
<translation>Excesso de curtose</translation>
</message>
<message>
<source>Outliers</source>
<translation>Valores atípicos</translation>
</message>
<message>
<source>Samples at the place of another</source>
<translation>Amostras no local de outra</translation>
</message>
<message>
<source>Median distance to the nearest sample</source>
<translation>Distância mediana à amostra mais próxima</translation>
</message>
<message>
<source>Suggested lag width</source>
<translation>Largura do passo sugerida</translation>
</message>
<message>
<source>The values do not vary.</source>
<translation>Os valores não variam.</translation>
</message>
<message>
<source>There {count:is|are} {count} {count:sample|samples} of "{name}", with values {span}.</source>
<translation>Há {count} {count:amostra|amostras} de "{name}", com valores {span}.</translation>
</message>
<message>
<source>The samples.</source>
<translation>As amostras.</translation>
</message>
<message>
<source>Values</source>
<translation>Valores</translation>
</message>
<message>
<source>How many samples point each way.</source>
<translation>Quantas amostras apontam para cada direção.</translation>
</message>
<message>
<source>Lower quartile</source>
<translation>Quartil inferior</translation>
</message>
<message>
<source>Upper quartile</source>
<translation>Quartil superior</translation>
</message>
<message>
<source>The histogram and the cumulative distribution.</source>
<translation>O histograma e a distribuição acumulada.</translation>
</message>
<message>
<source>Places</source>
<translation>Locais</translation>
</message>
<message>
<source>Distance unit</source>
<translation>Unidade de distância</translation>
</message>
<message>
<source>Diagonal of the extent</source>
<translation>Diagonal da extensão</translation>
</message>
<message>
<source>How far each sample is from the next.</source>
<translation>A que distância cada amostra está da mais próxima.</translation>
</message>
<message>
<source>Values far beyond the quartiles, or far from those of their neighbours.</source>
<translation>Valores muito além dos quartis, ou muito diferentes dos vizinhos.</translation>
</message>
<message>
<source>Feature</source>
<translation>Feição</translation>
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
<translation>Tendência e deriva</translation>
</message>
<message>
<source>Against</source>
<translation>Em função de</translation>
</message>
<message>
<source>Slope</source>
<translation>Inclinação</translation>
</message>
<message>
<source>Intercept</source>
<translation>Intercepto</translation>
</message>
<message>
<source>R²</source>
<translation>R²</translation>
</message>
<message>
<source>The values against each coordinate and drift, with the least-squares line.</source>
<translation>Os valores em função de cada coordenada e deriva, com a reta de mínimos quadrados.</translation>
</message>
<message>
<source>Share at or below</source>
<translation>Proporção acumulada</translation>
</message>
<message>
<source>R² = {r}</source>
<translation>R² = {r}</translation>
</message>
<message>
<source>Field "{name}" looks like flags for non-detects. If they belong to these values, choose it as the non-detect flag field.</source>
<translation>O campo "{name}" parece conter marcas de não detecção. Se pertencem a estes valores, escolha-o como campo de marcas de não detecção.</translation>
</message>
<message>
<source>Gross errors: Kriging will give less weight to values that their neighbours contradict ({reasons}). With a typed model, set the outliers to less weight. Clean samples shows them.</source>
<translation>Erros grosseiros: Krigagem dará menos peso aos valores que os vizinhos contradizem ({reasons}). Com um modelo digitado, escolha menos peso para os valores atípicos. Limpar amostras os mostra.</translation>
</message>
<message>
<source>{count} {count:value stands|values stand} out, and may be a hot spot or a mistake. Kriging keeps such values, unless you set the outliers to less weight.</source>
<translation>{count} {count:valor se destaca|valores se destacam}: pode ser um foco ou um erro. Krigagem mantém esses valores, a menos que você escolha menos peso para os valores atípicos.</translation>
</message>
<message>
<source>Tracks: the {count} tracks have errors of their own, which Kriging will take out. If a field names the machine or the day, choose it as the source field.</source>
<translation>Passadas: as {count} passadas têm erros próprios, que Krigagem removerá. Se um campo nomeia a máquina ou o dia, escolha-o como campo de origem.</translation>
</message>
<message>
<source>Import samples</source>
<translation>Importar amostras</translation>
</message>
<message>
<source>CSV,Excel,XLSX,ODS,GSLIB,Geo-EAS,text,table,points,spreadsheet</source>
<translation>CSV,Excel,XLSX,ODS,GSLIB,Geo-EAS,texto,tabela,pontos,planilha</translation>
</message>
<message>
<source>Turns a text file or a spreadsheet into a point layer.

Use it for CSV and other delimited text, GSLIB and Geo-EAS files, XLSX and ODS. It finds the separator, the decimal mark, the header and the coordinate columns, and reads degrees, minutes and seconds. Where the file is ambiguous, it says so.</source>
<translation>Converte um arquivo de texto ou uma planilha em uma camada de pontos.

Use para CSV e outros textos delimitados, arquivos GSLIB e Geo-EAS, XLSX e ODS. Detecta o separador, o separador decimal, o cabeçalho e as colunas de coordenadas, e lê graus, minutos e segundos. Avisa quando o arquivo é ambíguo.</translation>
</message>
<message>
<source>Split the file, or remove the columns that you do not need.</source>
<translation>Divida o arquivo, ou remova as colunas de que não precisa.</translation>
</message>
<message>
<source>Tables</source>
<translation>Tabelas</translation>
</message>
<message>
<source>File</source>
<translation>Arquivo</translation>
</message>
<message>
<source>A table with one row for each sample.</source>
<translation>Uma tabela com uma linha para cada amostra.</translation>
</message>
<message>
<source>All files</source>
<translation>Todos os arquivos</translation>
</message>
<message>
<source>X column</source>
<translation>Coluna X</translation>
</message>
<message>
<source>Easting or longitude. Unset, it is found by its name.</source>
<translation>Coordenada leste ou longitude. Se não definida, é identificada pelo nome.</translation>
</message>
<message>
<source>Y column</source>
<translation>Coluna Y</translation>
</message>
<message>
<source>Northing or latitude. Unset, it is found by its name.</source>
<translation>Coordenada norte ou latitude. Se não definida, é identificada pelo nome.</translation>
</message>
<message>
<source>CRS</source>
<translation>SRC</translation>
</message>
<message>
<source>That of the coordinates. Unset, longitude and latitude are taken as EPSG:4326, and other coordinates get none.</source>
<translation>O das coordenadas. Se não definido, longitude e latitude são tomadas como EPSG:4326, e outras coordenadas ficam sem SRC.</translation>
</message>
<message>
<source>Missing-value marks</source>
<translation>Marcadores de valor ausente</translation>
</message>
<message>
<source>Numbers or words that mean no value, such as -9999,n.d. Empty cells, NA, NULL, MISS and the like always do.</source>
<translation>Números ou palavras que indicam ausência de valor, como -9999,n.d. Células vazias, NA, NULL, MISS e semelhantes sempre indicam.</translation>
</message>
<message>
<source>Decimal mark</source>
<translation>Separador decimal</translation>
</message>
<message>
<source>Needed only where the numbers do not show it, as in 1,234.</source>
<translation>Só é necessário quando os números não o revelam, como em 1,234.</translation>
</message>
<message>
<source>Automatic</source>
<translation>Automático</translation>
</message>
<message>
<source>Point</source>
<translation>Ponto</translation>
</message>
<message>
<source>Comma</source>
<translation>Vírgula</translation>
</message>
<message>
<source>Encoding</source>
<translation>Codificação</translation>
</message>
<message>
<source>Such as cp1252 or shift_jis. Unset, the file is read as UTF-8, or as its byte-order mark says.</source>
<translation>Por exemplo, cp1252 ou shift_jis. Se não definida, o arquivo é lido como UTF-8, ou conforme sua marca de ordem de bytes.</translation>
</message>
<message>
<source>Sheet</source>
<translation>Aba da planilha</translation>
</message>
<message>
<source>Needed if several sheets hold tables.</source>
<translation>Necessária se várias abas contiverem tabelas.</translation>
</message>
<message>
<source>A point for each row, with all its columns.</source>
<translation>Um ponto para cada linha, com todas as suas colunas.</translation>
</message>
<message>
<source>The coordinates look like degrees, but the CRS is projected. Check it.</source>
<translation>As coordenadas parecem graus, mas o SRC é projetado. Verifique-o.</translation>
</message>
<message>
<source>No CRS is given, so longitude and latitude are taken as EPSG:4326.</source>
<translation>Nenhum SRC foi informado, por isso longitude e latitude são tomadas como EPSG:4326.</translation>
</message>
<message>
<source>The columns are named as longitude and latitude, but their values are too large for degrees. The layer gets no CRS. If X and Y are swapped, give the columns.</source>
<translation>As colunas têm nomes de longitude e latitude, mas os valores são grandes demais para graus. A camada fica sem SRC. Se X e Y estiverem trocados, informe as colunas.</translation>
</message>
<message>
<source>No CRS is given, so the layer has none. Give one to place it on a map.</source>
<translation>Nenhum SRC foi informado, por isso a camada fica sem SRC. Informe um para posicioná-la no mapa.</translation>
</message>
<message>
<source>The file is larger than {limit} bytes. Split it, or convert it with ogr2ogr.</source>
<translation>O arquivo tem mais de {limit} bytes. Divida-o, ou converta-o com ogr2ogr.</translation>
</message>
<message>
<source>The file is not UTF-8, so {count} {count:letter is|letters are} lost, as in "{excerpt}". To keep {count:it|them}, give its encoding (ENCODING), which for Western European text is cp1252.</source>
<translation>O arquivo não é UTF-8, então {count} {count:letra se perde|letras se perdem}, como em "{excerpt}". Para evitar isso, informe sua codificação (ENCODING), que para texto da Europa Ocidental é cp1252.</translation>
</message>
<message>
<source>Variogram</source>
<translation>Variograma</translation>
</message>
<message>
<source>semivariogram,experimental,empirical,directional,correlogram,autocorrelation</source>
<translation>semivariograma,experimental,empírico,direcional,correlograma,autocorrelação</translation>
</message>
<message>
<source>Shows how the difference between samples grows with their distance.

Use it to see how far a value reaches, and to make the table that Fit variogram takes. With a trend or drift, it is the variogram of the least-squares residuals. Give azimuths such as 0,45,90,135 to look for anisotropy.</source>
<translation>Mostra como a diferença entre amostras cresce com a distância.

Use para ver até onde vai a influência de um valor, e para criar a tabela usada por Ajustar variograma. Com tendência ou deriva, é o variograma dos resíduos de mínimos quadrados. Informe azimutes como 0,45,90,135 para procurar anisotropia.</translation>
</message>
<message>
<source>Lag tolerance</source>
<translation>Tolerância do passo</translation>
</message>
<message>
<source>A class takes pairs this far either side of its centre. Unset, half the lag width.</source>
<translation>Uma classe inclui os pares até esta distância de cada lado de seu centro. Se não definida, metade da largura do passo.</translation>
</message>
<message>
<source>Number of time lags</source>
<translation>Número de passos de tempo</translation>
</message>
<message>
<source>With a time field: how many classes follow that of the same time.</source>
<translation>Com um campo de tempo: quantas classes vêm depois da do mesmo instante.</translation>
</message>
<message>
<source>Width of a time lag</source>
<translation>Largura de um passo de tempo</translation>
</message>
<message>
<source>In days, or the unit of a numeric time. Unset, the typical time between visits.</source>
<translation>Em dias, ou na unidade de um tempo numérico. Sem valor, o tempo típico entre visitas.</translation>
</message>
<message>
<source>Estimator</source>
<translation>Estimador</translation>
</message>
<message>
<source>Cressie-Hawkins is less swayed by outliers.</source>
<translation>Cressie-Hawkins é menos sensível a valores atípicos.</translation>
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
<translation>Azimutes</translation>
</message>
<message>
<source>Directions in degrees clockwise from north, such as 30,120. Unset, all directions.</source>
<translation>Direções em graus, em sentido horário a partir do norte, como 30,120. Se não definidos, todas as direções.</translation>
</message>
<message>
<source>Dips</source>
<translation>Mergulhos</translation>
</message>
<message>
<source>For samples with a vertical coordinate, in degrees up from the horizontal. Unset, 0,90. Beside other dips, the vertical has its own lags, up to half the height.</source>
<translation>Para amostras com coordenada vertical, em graus acima da horizontal. Se não definidos, 0,90. Junto com outros mergulhos, a vertical tem seus próprios passos, até metade da altura.</translation>
</message>
<message>
<source>Angle tolerance</source>
<translation>Tolerância angular</translation>
</message>
<message>
<source>Degrees either side of each azimuth.</source>
<translation>Graus para cada lado de cada azimute.</translation>
</message>
<message>
<source>Bandwidth</source>
<translation>Largura de banda</translation>
</message>
<message>
<source>How far a pair may lie to either side of the azimuth's line. Unset, no limit.</source>
<translation>A que distância um par pode ficar de cada lado da linha do azimute. Se não definida, não há limite.</translation>
</message>
<message>
<source>Most pairs</source>
<translation>Máximo de pares</translation>
</message>
<message>
<source>Past this many, the pairs of a random part of the samples are used.</source>
<translation>Acima deste número, usam-se os pares de uma parte aleatória das amostras.</translation>
</message>
<message>
<source>Variogram table</source>
<translation>Tabela de variograma</translation>
</message>
<message>
<source>One row for each lag class.</source>
<translation>Uma linha para cada classe de distância.</translation>
</message>
<message>
<source>The values do not vary, so the variogram is 0 at every lag.</source>
<translation>Os valores não variam, por isso o variograma é 0 em todos os passos.</translation>
</message>
<message>
<source>The variogram over time takes all directions together. Leave the azimuths and dips unset. Fit by likelihood finds any anisotropy.</source>
<translation>O variograma no tempo reúne todas as direções. Deixe os azimutes e mergulhos sem valor. Ajustar por verossimilhança encontra qualquer anisotropia.</translation>
</message>
<message>
<source>{name} variogram</source>
<translation>Variograma de {name}</translation>
</message>
<message>
<source>The semivariance goes from {first} at {near} to {last} at {far}, over {pairs} {pairs:pair|pairs} of {count} samples.</source>
<translation>A semivariância vai de {first} a {near} até {last} a {far}, em {pairs} pares de {count} amostras.</translation>
</message>
<message>
<source>It is that of the residuals from the trend and drift.</source>
<translation>É a dos resíduos da tendência e da deriva.</translation>
</message>
<message>
<source>The difference between two directions is their chord on the circle.</source>
<translation>A diferença entre duas direções é a sua corda no círculo.</translation>
</message>
<message>
<source>Covariance</source>
<translation>Covariância</translation>
</message>
<message>
<source>The covariance and the correlogram: how alike samples are, by their distance. They fall as the variogram rises, and are about 0 beyond the range.</source>
<translation>A covariância e o correlograma: quanto as amostras se parecem conforme a distância. Eles caem quando o variograma sobe, e valem quase 0 além do alcance.</translation>
</message>
<message>
<source>Variogram cloud</source>
<translation>Nuvem variográfica</translation>
</message>
<message>
<source>semivariogram,pairs,outliers,h-scattergram,lines</source>
<translation>semivariograma,pares,valores atípicos,outliers,diagrama de dispersão h,linhas</translation>
</message>
<message>
<source>Draws each pair of samples as a line, with its distance and semivariance.

Use it to find outliers. Select the short lines with a high gamma: a bad sample is where many of them meet.</source>
<translation>Desenha cada par de amostras como uma linha, com sua distância e semivariância.

Use para encontrar valores atípicos. Selecione as linhas curtas com gamma alto: onde muitas se encontram, há uma amostra ruim.</translation>
</message>
<message>
<source>Past this many, each lag's largest differences and a random draw are kept.</source>
<translation>Acima deste número, mantêm-se as maiores diferenças de cada passo e um sorteio das demais.</translation>
</message>
<message>
<source>Pairs</source>
<translation>Pares</translation>
</message>
<message>
<source>A line for each pair.</source>
<translation>Uma linha para cada par.</translation>
</message>
<message>
<source>{name} pairs</source>
<translation>Pares de {name}</translation>
</message>
<message>
<source>Feature {feature} is in {count} of the {top} {top:pair that differs|pairs that differ} most for their distance. A sample that is in many of them is likely an outlier.</source>
<translation>A feição {feature} está em {count} dos {top} pares que mais diferem para sua distância. Uma amostra presente em muitos deles provavelmente é um valor atípico.</translation>
</message>
<message>
<source>Cloud</source>
<translation>Nuvem</translation>
</message>
<message>
<source>Each dot is a pair, and the line is the mean by lag. Square roots, as in the Cressie-Hawkins estimator, keep outliers from hiding the rest.</source>
<translation>Cada ponto é um par, e a linha é a média por passo. As raízes quadradas, como no estimador de Cressie-Hawkins, impedem que os valores atípicos escondam o resto.</translation>
</message>
<message>
<source>Box plots of the spread within each lag: of the classical cloud, and of the robust one.</source>
<translation>Diagramas de caixa da dispersão em cada passo: da nuvem clássica e da robusta.</translation>
</message>
<message>
<source>Pairs by lag and direction</source>
<translation>Pares por passo e direção</translation>
</message>
<message>
<source>h-scattergrams: the two values of each pair, for the shortest lags.</source>
<translation>Diagramas de dispersão h: os dois valores de cada par, para os passos mais curtos.</translation>
</message>
<message>
<source>Each pair at its lag vector, coloured by its semivariance.</source>
<translation>Cada par em seu vetor de separação, colorido pela semivariância.</translation>
</message>
<message>
<source>Pairs that differ most for their distance</source>
<translation>Pares que mais diferem para sua distância</translation>
</message>
<message>
<source>Distance</source>
<translation>Distância</translation>
</message>
<message>
<source>Semivariance</source>
<translation>Semivariância</translation>
</message>
<message>
<source>Half the squared difference</source>
<translation>Metade da diferença ao quadrado</translation>
</message>
<message>
<source>Square root of the difference</source>
<translation>Raiz quadrada da diferença</translation>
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
<translation>semivariograma,superfície,anisotropia,direção,azimute,elipse</translation>
</message>
<message>
<source>Shows the semivariance for every distance and direction, and measures the anisotropy.

Use it to see whether values are alike for longer in one direction: the low cells then form an ellipse. The raster's coordinates are lags east and north, with lag 0 in the middle, so it has no CRS.</source>
<translation>Mostra a semivariância para cada distância e direção, e mede a anisotropia.

Use para ver se os valores continuam parecidos até mais longe em uma direção: nesse caso, as células baixas formam uma elipse. As coordenadas do raster são separações para leste e norte, com a separação 0 no centro, por isso ele não tem SRC.</translation>
</message>
<message>
<source>The semivariance by lag vector.</source>
<translation>A semivariância por vetor de separação.</translation>
</message>
<message>
<source>Azimuth</source>
<translation>Azimute</translation>
</message>
<message>
<source>Anisotropy ratio</source>
<translation>Razão de anisotropia</translation>
</message>
<message>
<source>{name} variogram map</source>
<translation>Mapa variográfico de {name}</translation>
</message>
<message>
<source>The semivariance by lag, with north up. The ellipse has the fitted azimuth and ratio.</source>
<translation>A semivariância por separação, com o norte para cima. A elipse tem o azimute e a razão ajustados.</translation>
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
<translation>3 Estimar</translation>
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
<translation>Use menos amostras na busca, ou células maiores.</translation>
</message>
<message>
<source>Cancelled. No file was written or changed.</source>
<translation>Cancelado. Nenhum arquivo foi gravado ou alterado.</translation>
</message>
<message>
<source>The computer ran out of memory.</source>
<translation>O computador ficou sem memória.</translation>
</message>
<message>
<source>Variokrige cannot append to "{path}". Write a new layer, and merge the two.</source>
<translation>O Variokrige não pode acrescentar feições a "{path}". Grave uma camada nova e mescle as duas.</translation>
</message>
<message>
<source>The format of "{path}" cannot hold the values and their NoData. Use .tif, .gpkg, .nc, .asc or .img.</source>
<translation>O formato de "{path}" não comporta os valores e a marca de sem dados. Use .tif, .gpkg, .nc, .asc ou .img.</translation>
</message>
<message>
<source>The format of "{path}" cannot hold this output. Use one of: {known}.</source>
<translation>O formato de "{path}" não comporta esta saída. Use um destes: {known}.</translation>
</message>
<message>
<source>A table cannot be added to "{path}". Use a GeoPackage, or give only a file name.</source>
<translation>Não é possível adicionar uma tabela a "{path}". Use um GeoPackage, ou informe apenas um nome de arquivo.</translation>
</message>
<message>
<source>The output "{path}" is not a plain file. Give a file name.</source>
<translation>A saída "{path}" não é um arquivo comum. Informe um nome de arquivo.</translation>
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
<translation>Média e transformação</translation>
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
<translation>Barreiras</translation>
</message>
<message>
<source>Search</source>
<translation>Busca</translation>
</message>
<message>
<source>Blocks</source>
<translation>Blocos</translation>
</message>
<message>
<source>Height or depth</source>
<translation>Altura ou profundidade</translation>
</message>
<message>
<source>Time</source>
<translation>Tempo</translation>
</message>
<message>
<source>Report</source>
<translation>Relatório</translation>
</message>
<message>
<source>"{label}" is made as a temporary file. To keep it, give that output a name.</source>
<translation>"{label}" é criado como arquivo temporário. Para guardá-lo, dê um nome a essa saída.</translation>
</message>
<message>
<source>The output "{path}" is also an input, or shares a file with one, and would overwrite it. Choose another name.</source>
<translation>A saída "{path}" também é uma entrada, ou compartilha um arquivo com uma, e iria sobrescrevê-la. Escolha outro nome.</translation>
</message>
<message>
<source>Two outputs, "{first}" and "{second}", would write to the same file. Give each its own name.</source>
<translation>Duas saídas, "{first}" e "{second}", gravariam no mesmo arquivo. Dê a cada uma o seu próprio nome.</translation>
</message>
<message>
<source>"{path}" is a part of "{other}". Choose another name.</source>
<translation>"{path}" faz parte de "{other}". Escolha outro nome.</translation>
</message>
<message>
<source>A table cannot be added to "{path}", which is damaged or is not a database. Choose another file.</source>
<translation>Não é possível adicionar uma tabela a "{path}", que está danificado ou não é um banco de dados. Escolha outro arquivo.</translation>
</message>
<message>
<source>"{path}" holds several tables, which this output would erase. Choose another name.</source>
<translation>"{path}" contém várias tabelas, que esta saída apagaria. Escolha outro nome.</translation>
</message>
<message>
<source>"{table}" in "{path}" is a raster or a view. Choose another name for the table.</source>
<translation>"{table}" em "{path}" é um raster ou uma visão. Escolha outro nome para a tabela.</translation>
</message>
<message>
<source>"{path}" holds several tables, so only the table "{table}" is written.</source>
<translation>"{path}" contém várias tabelas, então só a tabela "{table}" é gravada.</translation>
</message>
<message>
<source>"{path}" could not be written ({reason}), and no file was changed. Close any program that has it open, or choose another name or format.</source>
<translation>Não foi possível gravar "{path}" ({reason}), e nenhum arquivo foi alterado. Feche o programa que o mantém aberto, ou escolha outro nome ou formato.</translation>
</message>
<message>
<source>The run failed while it replaced its outputs, and these could not be put back: {names}. The old files are kept in {folders}.</source>
<translation>A execução falhou ao substituir suas saídas, e estas não puderam ser restauradas: {names}. Os arquivos antigos ficam guardados em {folders}.</translation>
</message>
<message>
<source>"{path}" cannot be read ({reason}). Check the name.</source>
<translation>Não é possível ler "{path}" ({reason}). Verifique o nome.</translation>
</message>
<message>
<source>"{path}" could not be written ({reason}), and no file was changed. Check that the disk has space.</source>
<translation>Não foi possível gravar "{path}" ({reason}), e nenhum arquivo foi alterado. Verifique se há espaço no disco.</translation>
</message>
<message>
<source>"{path}" could not be written ({reason}), and no file was changed. Check the name, that you may write to the folder, and that no program has the file open.</source>
<translation>Não foi possível gravar "{path}" ({reason}), e nenhum arquivo foi alterado. Verifique o nome, se você pode gravar na pasta e se nenhum programa está com o arquivo aberto.</translation>
</message>
<message>
<source>"{path}" is read-only, or is not a file. Choose another name.</source>
<translation>"{path}" é somente leitura ou não é um arquivo. Escolha outro nome.</translation>
</message>
<message>
<source>"{path}" cannot be replaced ({reason}). If it is open in QGIS, remove its layer from the project. Otherwise close the program that has it, or choose another name.</source>
<translation>Não é possível substituir "{path}" ({reason}). Se estiver aberto no QGIS, remova a camada do projeto. Caso contrário, feche o programa que o usa, ou escolha outro nome.</translation>
</message>
<message>
<source>The file cannot be read as "{encoding}". Give an encoding such as utf-8, cp1250 or shift_jis, or leave it unset.</source>
<translation>Não é possível ler o arquivo como "{encoding}". Informe uma codificação como utf-8, cp1250 ou shift_jis, ou deixe-a em branco.</translation>
</message>
<message>
<source>metres</source>
<translation>metros</translation>
</message>
<message>
<source>kilometres</source>
<translation>quilômetros</translation>
</message>
<message>
<source>feet</source>
<translation>pés</translation>
</message>
<message>
<source>US survey feet</source>
<translation>pés de agrimensura dos EUA</translation>
</message>
<message>
<source>degrees</source>
<translation>graus</translation>
</message>
<message>
<source>layer units</source>
<translation>unidades da camada</translation>
</message>
<message>
<source>"{label}" is not given, or cannot be opened. Choose a layer, or a file that exists.</source>
<translation>"{label}" não foi informado ou não pode ser aberto. Escolha uma camada ou um arquivo que exista.</translation>
</message>
<message>
<source>"{label}" must be a finite number.</source>
<translation>"{label}" deve ser um número finito.</translation>
</message>
<message>
<source>"{label}" is {value}. Give at least {limit}.</source>
<translation>"{label}" é {value}. Informe pelo menos {limit}.</translation>
</message>
<message>
<source>"{label}" is {value}. Give at most {limit}.</source>
<translation>"{label}" é {value}. Informe no máximo {limit}.</translation>
</message>
<message>
<source>"{label}" is "{value}". Give the number of one of its choices: {known}.</source>
<translation>"{label}" é "{value}". Informe o número de uma das opções: {known}.</translation>
</message>
<message>
<source>These marks mean no value: {marks}.</source>
<translation>Estes marcadores indicam ausência de valor: {marks}.</translation>
</message>
<message>
<source>Column "{name}" has {count} missing {count:value, which becomes|values, which become} NULL.</source>
<translation>A coluna "{name}" tem {count} {count:valor ausente, que vira|valores ausentes, que viram} NULL.</translation>
</message>
<message>
<source>Line {line} has "{text}" in column "{name}", which could have decimals or thousands. Choose the decimal mark.</source>
<translation>A linha {line} tem "{text}" na coluna "{name}", que pode ter decimais ou milhares. Escolha o separador decimal.</translation>
</message>
<message>
<source>Kriging reads its non-detects as such.</source>
<translation>A krigagem lê os valores não detectados como tais.</translation>
</message>
<message>
<source>To krige it, write each non-detect with its limit, as in &lt;0.1.</source>
<translation>Para krigá-la, escreva cada valor não detectado com seu limite, como em &lt;0.1.</translation>
</message>
<message>
<source>If that means no value, give it as a missing-value mark.</source>
<translation>Se isso significa que não há valor, informe-o como marca de valor ausente.</translation>
</message>
<message>
<source>Column "{name}" is kept as text, because line {line} holds "{text}". {advice}</source>
<translation>A coluna "{name}" é mantida como texto, porque a linha {line} contém "{text}". {advice}</translation>
</message>
<message>
<source>Column "{name}" holds {mark} in {count} {count:row|rows}, which is kept as a number. If it means no value, give it as a missing-value mark.</source>
<translation>A coluna "{name}" contém {mark} em {count} {count:linha|linhas}, mantido como número. Se significa sem valor, informe-o como marca de valor ausente.</translation>
</message>
<message>
<source>The missing-value marks "{text}" can be read in several ways, because the file has decimal commas. Separate them with semicolons.</source>
<translation>Os marcadores de valor ausente "{text}" podem ser lidos de várias formas, porque o arquivo tem vírgulas decimais. Separe-os com ponto e vírgula.</translation>
</message>
<message>
<source>Line {line} has "{text}" in the coordinate column "{name}". Write a number, or an angle such as 55°30'15"{side}.</source>
<translation>A linha {line} tem "{text}" na coluna de coordenada "{name}". Escreva um número, ou um ângulo como 55°30'15"{side}.</translation>
</message>
<message>
<source>Line {line} has "{text}" in column "{name}". Write minutes or seconds from 0 to 60, or rename the column if it holds something else.</source>
<translation>A linha {line} tem "{text}" na coluna "{name}". Escreva minutos ou segundos de 0 a 60, ou renomeie a coluna se ela contiver outra coisa.</translation>
</message>
<message>
<source>Column "{part}" holds minutes or seconds, which are added to "{name}".</source>
<translation>A coluna "{part}" contém minutos ou segundos, que são somados a "{name}".</translation>
</message>
<message>
<source>"{source}" says west or south, but column "{name}" has both signs (line {line}). Write west and south as negative numbers, and take the letter away.</source>
<translation>"{source}" indica oeste ou sul, mas a coluna "{name}" tem os dois sinais (linha {line}). Escreva oeste e sul como números negativos, e retire a letra.</translation>
</message>
<message>
<source>"{source}" says west or south, so {count} {count:value|values} of column "{name}" {count:is|are} made negative.</source>
<translation>"{source}" indica oeste ou sul, então {count} valores da coluna "{name}" passam a ser negativos.</translation>
</message>
<message>
<source>"{source}" says west or south, and column "{name}" is negative already, so it is kept as it is.</source>
<translation>"{source}" indica oeste ou sul, e a coluna "{name}" já é negativa, então fica como está.</translation>
</message>
<message>
<source>In "{name}", years of two digits are taken to run from 1969 to 2068, so "{text}" is {date}.</source>
<translation>Em "{name}", os anos de dois dígitos são tomados de 1969 a 2068, portanto "{text}" é {date}.</translation>
</message>
<message>
<source>Times in "{name}" that have a time zone are converted to UTC. Any others are taken to be in UTC.</source>
<translation>Os tempos de "{name}" que têm fuso horário são convertidos para UTC. Os demais são tomados como UTC.</translation>
</message>
<message>
<source>In "{name}", the date "{text}" does not show which number is the year. Write it in four digits, as in 2021-03-04. If it comes last, set "Order of day and month" (DATE_ORDER).</source>
<translation>Em "{name}", a data "{text}" não mostra qual número é o ano. Escreva-o com quatro dígitos, como em 2021-03-04. Se ele vem por último, informe "Ordem do dia e do mês" (DATE_ORDER).</translation>
</message>
<message>
<source>In "{name}", "{first}" has the day first, and "{second}" the month. Write all dates as in 2021-03-04.</source>
<translation>Em "{name}", "{first}" tem o dia primeiro, e "{second}" o mês. Escreva todas as datas como 2021-03-04.</translation>
</message>
<message>
<source>The dates in "{name}" are read with the day first, as "{text}" shows.</source>
<translation>As datas de "{name}" são lidas com o dia primeiro, como mostra "{text}".</translation>
</message>
<message>
<source>The dates in "{name}" are read with the month first, as "{text}" shows.</source>
<translation>As datas de "{name}" são lidas com o mês primeiro, como mostra "{text}".</translation>
</message>
<message>
<source>In "{name}", the date "{text}" is ambiguous: either the day or the month could come first. Set "Order of day and month" (DATE_ORDER), or write dates as in 2021-03-04.</source>
<translation>Em "{name}", a data "{text}" é ambígua: tanto o dia como o mês pode vir primeiro. Informe "Ordem do dia e do mês" (DATE_ORDER), ou escreva as datas como 2021-03-04.</translation>
</message>
<message>
<source>No row of the file holds two or more numbers. Check that it is a table whose columns are separated by commas, semicolons, tabs, bars or spaces.</source>
<translation>Nenhuma linha do arquivo contém dois ou mais números. Verifique se é uma tabela com colunas separadas por vírgulas, pontos e vírgulas, tabulações, barras verticais ou espaços.</translation>
</message>
<message>
<source>{count} {count:line|lines} above the table {count:is|are} left out.</source>
<translation>{count} {count:linha|linhas} acima da tabela {count:é omitida|são omitidas}.</translation>
</message>
<message>
<source>The header in line {line} is one name short, and either the first column or the last could lack it. Add the name.</source>
<translation>Falta um nome no cabeçalho da linha {line}, que pode ser o da primeira coluna ou o da última. Acrescente o nome.</translation>
</message>
<message>
<source>The header is one name short, so the first column is taken as the names of the rows, as R writes them. If that is wrong, name every column.</source>
<translation>Falta um nome no cabeçalho, então a primeira coluna é tomada como os nomes das linhas, como o R os escreve. Se isso estiver errado, dê nome a todas as colunas.</translation>
</message>
<message>
<source>Line {line} has {count} {count:cell|cells}, but the table has {width} {width:column|columns}. A decimal comma, a separator inside text or an empty cell may be the cause: put such text in quotes, or save the file with semicolons.</source>
<translation>A linha {line} tem {count} células, mas a tabela tem {width} colunas. A causa pode ser uma vírgula decimal, um separador dentro de um texto ou uma célula vazia: coloque esse texto entre aspas, ou salve o arquivo com ponto e vírgula.</translation>
</message>
<message>
<source>{count} {count:line is a comment, and is|lines are comments, and are} left out (first: line {line}).</source>
<translation>{count} {count:linha é um comentário, e é omitida|linhas são comentários, e são omitidas} (primeira: linha {line}).</translation>
</message>
<message>
<source>{count} {count:row has|rows have} fewer cells than the header (first: line {line}). {count:Its|Their} last columns are taken as empty. Check that no earlier cell is missing.</source>
<translation>{count} {count:linha tem|linhas têm} menos células que o cabeçalho (primeira: linha {line}). Suas últimas colunas são tomadas como vazias. Verifique se não falta uma célula anterior.</translation>
</message>
<message>
<source>{count} {count:column has|columns have} no heading or a repeated one, and {count:is|are} named: {names}. Check that the other headings stand above their columns.</source>
<translation>{count} {count:coluna tem|colunas têm} cabeçalho ausente ou repetido, e se {count:chama|chamam}: {names}. Verifique se os outros cabeçalhos estão sobre suas colunas.</translation>
</message>
<message>
<source>The file has two tables side by side: "{left}" (column {first}) and "{right}" (column {second}) list the same names in different rows. Put each table in a file or a sheet of its own, and combine them with "Join attributes by field value".</source>
<translation>O arquivo tem duas tabelas lado a lado: "{left}" (coluna {first}) e "{right}" (coluna {second}) listam os mesmos nomes em linhas diferentes. Coloque cada tabela em um arquivo ou planilha próprios, e combine-as com "Unir atributos pelo valor do campo".</translation>
</message>
<message>
<source>The file has no header, so its columns are taken as x, y and z.</source>
<translation>O arquivo não tem cabeçalho, então suas colunas são tomadas como x, y e z.</translation>
</message>
<message>
<source>{count} {count:row is|rows are} imported.</source>
<translation>{count} {count:linha é importada|linhas são importadas}.</translation>
</message>
<message>
<source>The X and Y columns are given as "{x}" and "{y}". Give two of these: {known}.</source>
<translation>As colunas X e Y foram informadas como "{x}" e "{y}". Informe duas destas: {known}.</translation>
</message>
<message>
<source>No two columns are named like coordinates. Give the X and Y columns; the file has: {known}.</source>
<translation>Não há duas colunas com nomes de coordenadas. Informe as colunas X e Y; o arquivo tem: {known}.</translation>
</message>
<message>
<source>The file has several pairs of coordinates ({pairs}). Give the X and Y columns.</source>
<translation>O arquivo tem vários pares de coordenadas ({pairs}). Informe as colunas X e Y.</translation>
</message>
<message>
<source>The coordinates are "{x}" and "{y}".</source>
<translation>As coordenadas são "{x}" e "{y}".</translation>
</message>
<message>
<source>The file has several pairs of coordinates ({pairs}), and "{x}" and "{y}" are used. For another pair, give the X and Y columns.</source>
<translation>O arquivo tem vários pares de coordenadas ({pairs}), e são usadas "{x}" e "{y}". Para outro par, informe as colunas X e Y.</translation>
</message>
<message>
<source>No row has both coordinates. Check the X and Y columns.</source>
<translation>Nenhuma linha tem as duas coordenadas. Verifique as colunas X e Y.</translation>
</message>
<message>
<source>{count} {count:row has|rows have} no coordinates, and {count:is|are} left out (first: line {line}).</source>
<translation>{count} {count:linha não tem|linhas não têm} coordenadas, e {count:é omitida|são omitidas} (primeira: linha {line}).</translation>
</message>
<message>
<source>Column "{name}" holds angles, which become decimal degrees.</source>
<translation>A coluna "{name}" contém ângulos, que são convertidos em graus decimais.</translation>
</message>
<message>
<source>Line {line} is the header of a second table, with other columns. Put each table in a file or a sheet of its own.</source>
<translation>A linha {line} é o cabeçalho de uma segunda tabela, com outras colunas. Ponha cada tabela em seu próprio arquivo ou planilha.</translation>
</message>
<message>
<source>{count} {count:row has|rows have} a coordinate such as {mark}, which means no value, and {count:is|are} left out (first: line {line}).</source>
<translation>{count} {count:linha tem|linhas têm} uma coordenada como {mark}, que significa sem valor, e {count:é omitida|são omitidas} (primeira: linha {line}).</translation>
</message>
<message>
<source>Line {line} is headed "{label}", so it is no sample. {count} such {count:row|rows} of totals or statistics {count:is|are} left out.</source>
<translation>A linha {line} começa com "{label}", então não é uma amostra. {count} {count:linha|linhas} de totais ou estatísticas {count:é omitida|são omitidas}.</translation>
</message>
<message>
<source>{count} {count:row|rows} below the totals or statistics {count:is|are} kept (first: line {line}). Remove {count:it if it is no sample|them if they are no samples}.</source>
<translation>{count} {count:linha|linhas} abaixo dos totais ou estatísticas {count:é mantida|são mantidas} (primeira: linha {line}). {count:Remova-a se não for uma amostra|Remova-as se não forem amostras}.</translation>
</message>
<message>
<source>The file is not text, or is UTF-16 without a byte-order mark. Choose a delimited text file or a spreadsheet, or save the file as UTF-8.</source>
<translation>O arquivo não é texto, ou é UTF-16 sem marca de ordem de bytes. Escolha um arquivo de texto delimitado ou uma planilha, ou salve o arquivo como UTF-8.</translation>
</message>
<message>
<source>Line {line} opens a quote that does not close, or is far too long. Correct it.</source>
<translation>A linha {line} abre aspas que não se fecham, ou é longa demais. Corrija-a.</translation>
</message>
<message>
<source>Line {line} has {count} {count:value|values}, but the file's header declares {width}. Correct one or the other.</source>
<translation>A linha {line} tem {count} valores, mas o cabeçalho do arquivo declara {width}. Corrija um ou outro.</translation>
</message>
<message>
<source>The times in "{name}", such as "{text}", are taken as seasons, and each counts as its first year. If they are months, add a day, as in 2005-06-01.</source>
<translation>Os tempos de "{name}", como "{text}", são tomados como temporadas, e cada uma conta como seu primeiro ano. Se forem meses, acrescente um dia, como em 2005-06-01.</translation>
</message>
<message>
<source>The numbers in "{name}" are read as dates: {text} is {date}.</source>
<translation>Os números de "{name}" são lidos como datas: {text} é {date}.</translation>
</message>
<message>
<source>The times in "{name}", such as {text}, are used as plain numbers. If they are a spreadsheet's serial dates, put "date" in the field's name. Write any other dates as in 2021-03-04.</source>
<translation>Os tempos de "{name}", como {text}, são usados como simples números. Se forem datas seriais de uma planilha, ponha "date" no nome do campo. Escreva as demais datas como 2021-03-04.</translation>
</message>
<message>
<source>The times are read from the names of the fields: "{name}" is {time}.</source>
<translation>Os tempos são lidos dos nomes dos campos: "{name}" é {time}.</translation>
</message>
<message>
<source>The names of the fields hold no dates or numbers, so they are taken as the equal steps 1 to {count}, from "{first}" to "{last}". Check their order.</source>
<translation>Os nomes dos campos não contêm datas nem números, portanto são tomados como os passos iguais 1 a {count}, de "{first}" a "{last}". Confira a ordem deles.</translation>
</message>
<message>
<source>"{label}" is "{text}". The samples have dates, so give dates between commas, such as 2021-03-04, 2021-03-05T12:00, or a range such as 2021-01-01 to 2021-12-31 by 7 days.</source>
<translation>"{label}" é "{text}". As amostras têm datas, portanto informe datas entre vírgulas, como 2021-03-04, 2021-03-05T12:00, ou um intervalo como 2021-01-01 to 2021-12-31 by 7 days.</translation>
</message>
<message>
<source>"{label}" has the range "{text}", which never reaches its end. Put the earlier time first, and give a step above 0.</source>
<translation>"{label}" tem o intervalo "{text}", que nunca chega ao fim. Ponha primeiro o tempo anterior, e informe um passo maior que 0.</translation>
</message>
<message>
<source>The spreadsheet cannot be read ({reason}). Save it again, as XLSX or CSV.</source>
<translation>Não é possível ler a planilha ({reason}). Salve-a de novo, como XLSX ou CSV.</translation>
</message>
<message>
<source>Give the name of the sheet that holds the samples. The file has: {known}.</source>
<translation>Informe o nome da aba que contém as amostras. O arquivo tem: {known}.</translation>
</message>
<message>
<source>Sheet "{name}" is read.</source>
<translation>A aba lida é "{name}".</translation>
</message>
<message>
<source>The workbook's formulas were never calculated, so their cells may read as 0 or as empty. Open it in a spreadsheet program, recalculate it and save it.</source>
<translation>As fórmulas da pasta de trabalho nunca foram calculadas, por isso suas células podem ser lidas como 0 ou vazias. Abra-a em um programa de planilhas, recalcule-a e salve-a.</translation>
</message>
<message>
<source>{count} {count:text|texts} in "{path}" {count:starts|start} like a formula. Each got a leading apostrophe, so that a spreadsheet shows it as text.</source>
<translation>{count} {count:texto|textos} em "{path}" {count:começa|começam} como uma fórmula. Um apóstrofo foi posto à frente, para que uma planilha o mostre como texto.</translation>
</message>
<message>
<source>{count} {count:text|texts} in "{path}" {count:has|have} letters that the encoding {encoding} lacks, and these are lost. Choose UTF-8, or write a GeoPackage.</source>
<translation>{count} {count:texto|textos} em "{path}" {count:tem|têm} letras que faltam na codificação {encoding}, e elas se perdem. Escolha UTF-8, ou grave um GeoPackage.</translation>
</message>
<message>
<source>The samples have {count} classes of "{name}", and the limit is {limit}. Merge classes, or if it is a quantity, give it as a drift instead.</source>
<translation>As amostras têm {count} classes de "{name}", e o limite é {limit}. Agrupe classes ou, se for uma grandeza, informe-a como deriva.</translation>
</message>
<message>
<source>No sample has the class {label} of "{name}".</source>
<translation>Nenhuma amostra tem a classe {label} de "{name}".</translation>
</message>
<message>
<source>"{name}" has the value {value}, but class codes are whole numbers. Resample a class raster only by the nearest neighbour, and give a quantity as a drift.</source>
<translation>"{name}" tem o valor {value}, mas códigos de classe são números inteiros. Reamostre um raster de classes só pelo vizinho mais próximo, e informe uma grandeza como deriva.</translation>
</message>
<message>
<source>The raster "{name}" has {count} bands, and only the first is used.</source>
<translation>O raster "{name}" tem {count} bandas, e só a primeira é usada.</translation>
</message>
<message>
<source>Field "{field}" holds text, but the raster "{name}" holds codes. Use a field of those codes, or leave the class fields unset.</source>
<translation>O campo "{field}" contém texto, mas o raster "{name}" contém códigos. Use um campo com esses códigos, ou deixe os campos de classes sem definir.</translation>
</message>
<message>
<source>Contour</source>
<translation>Isolinha</translation>
</message>
<message>
<source>Error exceeds the contour interval</source>
<translation>O erro excede o intervalo</translation>
</message>
<message>
<source>{crs} measures angles in a unit other than degrees. Reproject the layer.</source>
<translation>{crs} mede ângulos em uma unidade diferente de graus. Reprojete a camada.</translation>
</message>
<message>
<source>"{layer}" is labelled {crs}, in degrees, but its x reaches {x} and its y {y}. Assign the CRS that the coordinates are really in, or swap x and y.</source>
<translation>"{layer}" está definida como {crs}, em graus, mas seu x chega a {x} e seu y a {y}. Atribua o SRC em que as coordenadas realmente estão, ou troque x e y.</translation>
</message>
<message>
<source>Only one of "{layer}" and the samples has a CRS, so their coordinates are taken to be the same. If they are not, assign the CRS.</source>
<translation>Entre "{layer}" e as amostras, só uma camada tem SRC, então suas coordenadas são consideradas as mesmas. Se não forem, atribua o SRC.</translation>
</message>
<message>
<source>The samples have no CRS, so their coordinates are taken as planar. If they are longitude and latitude, assign a CRS such as EPSG:4326.</source>
<translation>As amostras não têm SRC, por isso suas coordenadas são tomadas como planas. Se forem longitude e latitude, atribua um SRC como EPSG:4326.</translation>
</message>
<message>
<source>At the samples, the scale of {crs} makes distances {scale} times the true ones, and so ranges too. For true distances, reproject to a local CRS or to EPSG:4326.</source>
<translation>Nas amostras, a escala de {crs} faz as distâncias, e portanto os alcances, valerem {scale} vezes o real. Para distâncias reais, reprojete para um SRC local ou para EPSG:4326.</translation>
</message>
<message>
<source>"{path}" would share its .prj file with "{other}", which has another CRS. Choose another name.</source>
<translation>"{path}" compartilharia seu arquivo .prj com "{other}", que tem outro SRC. Escolha outro nome.</translation>
</message>
<message>
<source>Coordinates cannot be converted from {source} to {target}. Give the layers the same CRS.</source>
<translation>Não é possível converter as coordenadas de {source} para {target}. Use o mesmo SRC nas camadas.</translation>
</message>
<message>
<source>{count} {count:value|values} of "{name}" {count:is|are} marked J, for estimated, and used as measured.</source>
<translation>{count} {count:valor|valores} de "{name}" {count:tem|têm} a marca J, de estimado, e {count:conta como medido|contam como medidos}.</translation>
</message>
<message>
<source>The flags in "{name}" must mark the limits in another field, of measured values. Leave the field of flags unset, or choose another.</source>
<translation>As marcas de "{name}" devem indicar os limites de outro campo, de valores medidos. Deixe o campo de marcas sem definir, ou escolha outro.</translation>
</message>
<message>
<source>Field "{name}" holds the unknown flag "{text}" at feature {feature}. Write &lt;, U, ND or true below a limit, &gt; above one, and leave measured values empty.</source>
<translation>O campo "{name}" contém a marca desconhecida "{text}" na feição {feature}. Escreva &lt;, U, ND ou true abaixo de um limite, &gt; acima, e deixe vazio para os valores medidos.</translation>
</message>
<message>
<source>Field "{name}" holds dates or times. Choose a field of numbers.</source>
<translation>O campo "{name}" contém datas ou horas. Escolha um campo de números.</translation>
</message>
<message>
<source>Field "{name}" holds "{text}" at feature {feature}, which could have decimals or thousands. Convert the field to numbers, or write it without thousands separators.</source>
<translation>O campo "{name}" contém "{text}" na feição {feature}, que pode ter decimais ou milhares. Converta o campo em números, ou escreva-o sem separadores de milhares.</translation>
</message>
<message>
<source>Field "{name}" holds "{text}" at feature {feature}, a non-detect without its limit. Replace it with the limit from the laboratory's report, as in &lt;0.1. Or enter the limit as a number, and choose a non-detect flag field.</source>
<translation>O campo "{name}" contém "{text}" na feição {feature}, um valor não detectado sem seu limite. Substitua-o pelo limite do laudo do laboratório, como em &lt;0.1. Ou informe o limite como número e escolha um campo que marque os não detectados.</translation>
</message>
<message>
<source>Field "{name}" holds "{text}" at feature {feature}, which is not a number. Replace it with a number or with NULL. A value below a detection limit needs that limit, as in &lt;0.1.</source>
<translation>O campo "{name}" contém "{text}" na feição {feature}, que não é um número. Substitua-o por um número ou por NULL. Um valor abaixo de um limite de detecção precisa desse limite, como em &lt;0.1.</translation>
</message>
<message>
<source>"{layer}" is a table without geometry. Turn it into points with Import samples (variokrige:importsamples).</source>
<translation>"{layer}" é uma tabela sem geometria. Converta-a em pontos com Importar amostras (variokrige:importsamples).</translation>
</message>
<message>
<source>"{layer}" holds lines or polygons, not points. Make points first, with Centroids or Extract vertices.</source>
<translation>"{layer}" contém linhas ou polígonos, não pontos. Crie pontos antes, com Centroides ou Extrair vértices.</translation>
</message>
<message>
<source>"{layer}" mixes lines with other shapes (first: feature {feature}). Keep one kind, with Filter by geometry type.</source>
<translation>"{layer}" mistura linhas com outras formas (primeira: feição {feature}). Mantenha um só tipo, com Filtrar por tipo de geometria.</translation>
</message>
<message>
<source>"{layer}" is not a polygon layer. Choose one that is.</source>
<translation>"{layer}" não é uma camada de polígonos. Escolha uma que seja.</translation>
</message>
<message>
<source>Feature {feature} of "{layer}" cannot be converted to {crs}. Clip the layer to the area of the samples, and check its CRS.</source>
<translation>Não é possível converter a feição {feature} de "{layer}" para {crs}. Recorte a camada pela área das amostras e verifique seu SRC.</translation>
</message>
<message>
<source>"{layer}" holds neither lines nor polygons. Choose a layer that does as the barriers.</source>
<translation>"{layer}" não contém linhas nem polígonos. Escolha como barreiras uma camada que os tenha.</translation>
</message>
<message>
<source>"{layer}" has no lines or polygons. Check its filter and selection.</source>
<translation>"{layer}" não tem linhas nem polígonos. Verifique seu filtro e sua seleção.</translation>
</message>
<message>
<source>{count} polygons of "{layer}" are not valid, as when a ring crosses itself, and are mended.</source>
<translation>{count} polígonos de "{layer}" não são válidos, como quando um anel cruza a si mesmo, e são corrigidos.</translation>
</message>
<message>
<source>The polygons of "{layer}" cannot be joined. Run Fix geometries on them.</source>
<translation>Os polígonos de "{layer}" não podem ser unidos. Execute Corrigir geometrias neles.</translation>
</message>
<message>
<source>"{layer}" has {count} vertices, and is simplified to within {distance}. To keep its detail, clip it to the area of the samples.</source>
<translation>"{layer}" tem {count} vértices e é simplificada com tolerância de {distance}. Para manter seus detalhes, recorte-a pela área das amostras.</translation>
</message>
<message>
<source>"{layer}" has too many shapes to keep to {limit} vertices. Clip it to the area of the samples, or leave out the smallest.</source>
<translation>"{layer}" tem formas demais para caber em {limit} vértices. Recorte-a pela área das amostras ou omita as menores.</translation>
</message>
<message>
<source>The raster "{name}" is a service or a virtual layer. Export it as a GeoTIFF, and use that.</source>
<translation>O raster "{name}" é um serviço ou uma camada virtual. Exporte-o como GeoTIFF e use esse arquivo.</translation>
</message>
<message>
<source>The raster "{name}" has {count} bands, and only the first is used. To use them all, set "Drift bands" (DRIFT_BANDS) to all.</source>
<translation>O raster "{name}" tem {count} bandas, e só a primeira é usada. Para usar todas, escolha todas em "Bandas de deriva" (DRIFT_BANDS).</translation>
</message>
<message>
<source>The raster "{name}" is placed only by control points, so its cells form no regular grid. Run Warp (reproject) on it, and use the result.</source>
<translation>O raster "{name}" é posicionado apenas por pontos de controle, então suas células não formam uma grade regular. Execute Reprojetar coordenadas nele, e use o resultado.</translation>
</message>
<message>
<source>The raster "{name}" cannot be read ({reason}). Export it as a GeoTIFF, and use that.</source>
<translation>Não é possível ler o raster "{name}" ({reason}). Exporte-o como GeoTIFF e use esse arquivo.</translation>
</message>
<message>
<source>"{path}" would have {count} bands, and the limit is {limit}. Ask for fewer levels or realizations, or skip this output.</source>
<translation>"{path}" teria {count} bandas, e o limite é {limit}. Peça menos níveis ou realizações, ou ignore esta saída.</translation>
</message>
<message>
<source>"{path}" would have {count} bands of {cells} cells, and the limit is {limit} values in all. Give larger cells or a smaller extent, or ask for fewer bands, such as times, levels or realizations.</source>
<translation>"{path}" teria {count} bandas de {cells} células, e o limite é de {limit} valores no total. Informe células maiores ou uma extensão menor, ou peça menos bandas, como tempos, níveis ou realizações.</translation>
</message>
<message>
<source>The format of "{path}" holds one band, and this output has {count}. Use .tif or .nc.</source>
<translation>O formato de "{path}" comporta uma banda, e esta saída tem {count}. Use .tif ou .nc.</translation>
</message>
<message>
<source>The format of "{path}" holds only grids with north at the top. Use .tif.</source>
<translation>O formato de "{path}" só comporta grades com o norte para cima. Use .tif.</translation>
</message>
<message>
<source>"{layer}" has no field "{name}". Its fields are: {known}.</source>
<translation>"{layer}" não tem o campo "{name}". Seus campos são: {known}.</translation>
</message>
<message>
<source>No</source>
<translation>Não</translation>
</message>
<message>
<source>Yes</source>
<translation>Sim</translation>
</message>
<message>
<source>{low} to {high}</source>
<translation>{low} a {high}</translation>
</message>
<message>
<source>Field "{name}" holds "{text}" at feature {feature}, which is no date that exists, and no number. Write dates as in 2021-03-04 or 2021-03-04T09:40.</source>
<translation>O campo "{name}" contém "{text}" na feição {feature}, que não é uma data existente nem um número. Escreva as datas como 2021-03-04 ou 2021-03-04T09:40.</translation>
</message>
<message>
<source>This QGIS drops time zones as it reads a file, so the times in "{name}" are taken as they stand. If their zones differ, as round a change to summer time, store them as text or in UTC, or use QGIS 3.30 or later.</source>
<translation>Este QGIS descarta os fusos horários ao ler um arquivo, por isso os tempos de "{name}" são tomados como estão. Se os fusos diferem, como na mudança para o horário de verão, guarde-os como texto ou em UTC, ou use o QGIS 3.30 ou posterior.</translation>
</message>
<message>
<source>The bands of "{name}" run from {first} to {last}, and no sample has one of their dates. Choose a raster of the samples' dates, or one with a single band.</source>
<translation>As bandas de "{name}" vão de {first} a {last}, e nenhuma amostra tem uma dessas datas. Escolha um raster das datas das amostras, ou um de banda única.</translation>
</message>
<message>
<source>The format of "{path}" holds only longitude and latitude, and the layer has no CRS. Assign one, or write a GeoPackage.</source>
<translation>O formato de "{path}" só comporta longitude e latitude, e a camada não tem SRC. Atribua um, ou grave um GeoPackage.</translation>
</message>
<message>
<source>The format of "{path}" holds the fields, but no geometry.</source>
<translation>O formato de "{path}" guarda os campos, mas não a geometria.</translation>
</message>
<message>
<source>Programs will read the coordinates in "{path}" as degrees, because they have no CRS that its format can name. Use a CRS with an EPSG code, or write a shapefile.</source>
<translation>Os programas lerão as coordenadas de "{path}" como graus, porque elas não têm um SRC que o formato possa nomear. Use um SRC com código EPSG, ou grave um shapefile.</translation>
</message>
<message>
<source>The format of "{path}" cannot name this CRS, so the file has none. Write a GeoPackage.</source>
<translation>O formato de "{path}" não consegue nomear este SRC, então o arquivo fica sem nenhum. Grave um GeoPackage.</translation>
</message>
<message>
<source>Multipoints are split into their points, which adds {count} {count:feature|features}.</source>
<translation>Os multipontos são divididos em seus pontos, o que acrescenta {count} {count:feição|feições}.</translation>
</message>
<message>
<source>Feature {feature} of "{layer}" is gone, so the layer changed during the run. Run again.</source>
<translation>A feição {feature} de "{layer}" não existe mais, portanto a camada mudou durante a execução. Execute novamente.</translation>
</message>
<message>
<source>A shapefile keeps 15 decimals, too few for "{name}". Write a GeoPackage.</source>
<translation>Um shapefile guarda 15 casas decimais, insuficientes para "{name}". Grave um GeoPackage.</translation>
</message>
<message>
<source>"{label}" could not be written ({reason}). Its table may be incomplete, but no file was changed.</source>
<translation>Não foi possível gravar "{label}" ({reason}). A tabela pode estar incompleta, mas nenhum arquivo foi alterado.</translation>
</message>
<message>
<source>There is already a field "{wanted}", so the new one is "{name}".</source>
<translation>Já existe um campo "{wanted}", por isso o novo se chama "{name}".</translation>
</message>
<message>
<source>Define model</source>
<translation>Definir modelo</translation>
</message>
<message>
<source>semivariogram,variogram,manual,nugget,sill,range,nested,anisotropy</source>
<translation>semivariograma,variograma,manual,efeito pepita,patamar,alcance,aninhado,anisotropia</translation>
</message>
<message>
<source>Makes a model file from numbers that you know.

Use it for a model from a report or from other software. To nest structures, run it again and add to the file that it made. The range is where the structure levels off, as in ArcGIS: for the exponential family, three times gstat's.</source>
<translation>Cria um arquivo de modelo a partir de números que você conhece.

Use para um modelo de um relatório ou de outro programa. Para aninhar estruturas, execute de novo e adicione ao arquivo criado. O alcance é onde a estrutura se estabiliza, como no ArcGIS: na família exponencial, três vezes o do gstat.</translation>
</message>
<message>
<source>Family</source>
<translation>Família</translation>
</message>
<message>
<source>The shape of the structure.</source>
<translation>A forma da estrutura.</translation>
</message>
<message>
<source>Partial sill</source>
<translation>Patamar parcial</translation>
</message>
<message>
<source>The variance that this structure adds; for the linear and power families, the slope.</source>
<translation>A variância que esta estrutura acrescenta; nas famílias linear e potência, a inclinação.</translation>
</message>
<message>
<source>Range</source>
<translation>Alcance</translation>
</message>
<message>
<source>Where the structure levels off, in the samples' unit, or metres for longitude and latitude. The nugget, linear and power families have none.</source>
<translation>Onde a estrutura se estabiliza, na unidade das amostras, ou em metros para longitude e latitude. As famílias efeito pepita, linear e potência não têm alcance.</translation>
</message>
<message>
<source>Nugget</source>
<translation>Efeito pepita</translation>
</message>
<message>
<source>Added to the model along with the structure.</source>
<translation>Adicionado ao modelo junto com a estrutura.</translation>
</message>
<message>
<source>The direction of the longest range, clockwise from north.</source>
<translation>A direção do maior alcance, em sentido horário a partir do norte.</translation>
</message>
<message>
<source>The shortest range over the longest; 0 is zonal.</source>
<translation>O menor alcance dividido pelo maior; 0 é zonal.</translation>
</message>
<message>
<source>Smoothness</source>
<translation>Suavidade</translation>
</message>
<message>
<source>For the Matérn family.</source>
<translation>Para a família Matérn.</translation>
</message>
<message>
<source>Exponent</source>
<translation>Expoente</translation>
</message>
<message>
<source>For the power and stable families.</source>
<translation>Para as famílias potência e estável.</translation>
</message>
<message>
<source>Period</source>
<translation>Período</translation>
</message>
<message>
<source>For the damped cosine.</source>
<translation>Para o cosseno amortecido.</translation>
</message>
<message>
<source>Dip</source>
<translation>Mergulho</translation>
</message>
<message>
<source>In 3D: degrees that the long axis points upwards.</source>
<translation>Em 3D: quantos graus o eixo maior aponta para cima.</translation>
</message>
<message>
<source>Plunge</source>
<translation>Rotação axial</translation>
</message>
<message>
<source>In 3D: degrees of roll about the long axis.</source>
<translation>Em 3D: graus de rotação em torno do eixo maior.</translation>
</message>
<message>
<source>Vertical ratio</source>
<translation>Razão vertical</translation>
</message>
<message>
<source>In 3D: the vertical range over the longest.</source>
<translation>Em 3D: o alcance vertical dividido pelo maior.</translation>
</message>
<message>
<source>Model to add to</source>
<translation>Modelo ao qual adicionar</translation>
</message>
<message>
<source>Its structures are kept.</source>
<translation>Suas estruturas são mantidas.</translation>
</message>
<message>
<source>This family takes no "{label}", so it is not used.</source>
<translation>Esta família não aceita o parâmetro "{label}", por isso ele não é usado.</translation>
</message>
<message>
<source>The model to add to is one over time. Copy its text, and add the structure in space(…) or time(…).</source>
<translation>O modelo a ampliar é um modelo no tempo. Copie o texto dele e acrescente a estrutura em space(…) ou time(…).</translation>
</message>
<message>
<source>The variogram of the model.</source>
<translation>O variograma do modelo.</translation>
</message>
<message>
<source>Fit by likelihood</source>
<translation>Ajustar por verossimilhança</translation>
</message>
<message>
<source>REML,maximum likelihood,automatic,semivariogram,variogram,model,DEM,drift</source>
<translation>REML,máxima verossimilhança,automático,semivariograma,variograma,modelo,MDE,deriva</translation>
</message>
<message>
<source>Fits a model straight to the samples, by restricted maximum likelihood.

It needs no lag classes, and fits the trend and drift along with the variogram. With the structures unset, it gives the automatic model that Kriging would use, as a file that you can keep. It takes any number of samples.</source>
<translation>Ajusta um modelo diretamente às amostras, por máxima verossimilhança restrita.

Dispensa classes de distância e ajusta a tendência e a deriva junto com o variograma. Sem estruturas definidas, fornece o modelo automático que Krigagem usaria, em um arquivo que você pode guardar. Aceita qualquer número de amostras.</translation>
</message>
<message>
<source>Akaike information criterion</source>
<translation>Critério de informação de Akaike</translation>
</message>
<message>
<source>Fit variogram</source>
<translation>Ajustar variograma</translation>
</message>
<message>
<source>semivariogram,model,least squares,nugget,sill,range,anisotropy</source>
<translation>semivariograma,modelo,mínimos quadrados,efeito pepita,patamar,alcance,anisotropia</translation>
</message>
<message>
<source>Fits a model to a variogram table by weighted least squares.

Use it when you want the model to follow the points that you have seen. Leave the structures unset to rank the common families. A table with several azimuths also gives the anisotropy. For the best predictions, try Fit by likelihood.</source>
<translation>Ajusta um modelo a uma tabela de variograma por mínimos quadrados ponderados.

Use quando quiser que o modelo siga os pontos que você viu. Deixe as estruturas em branco para classificar as famílias comuns. Uma tabela com vários azimutes também fornece a anisotropia. Para as melhores predições, tente Ajustar por verossimilhança.</translation>
</message>
<message>
<source>A table made by Variogram, or any with the columns distance, gamma and pairs.</source>
<translation>Uma tabela criada por Variograma, ou qualquer uma com as colunas distance, gamma e pairs.</translation>
</message>
<message>
<source>Weights</source>
<translation>Pesos</translation>
</message>
<message>
<source>The default favours short distances, which matter most in kriging. Cressie's weights are pairs over the squared model.</source>
<translation>O padrão favorece as distâncias curtas, as mais importantes na krigagem. Os pesos de Cressie são os pares divididos pelo quadrado do modelo.</translation>
</message>
<message>
<source>Pairs / distance²</source>
<translation>Pares / distância²</translation>
</message>
<message>
<source>Cressie</source>
<translation>Cressie</translation>
</message>
<message>
<source>Equal</source>
<translation>Iguais</translation>
</message>
<message>
<source>Weighted squared error</source>
<translation>Erro quadrático ponderado</translation>
</message>
<message>
<source>Extent</source>
<translation>Extensão</translation>
</message>
<message>
<source>The outer edge of the cells. Unset, that of the template, the mask or the samples.</source>
<translation>A borda externa das células. Se não definida, a do raster de referência, da máscara ou das amostras.</translation>
</message>
<message>
<source>In the unit of the map's CRS. Unset, that of the template or the first drift raster, or a round size that gives about 250,000 cells, and more where little of the box is mapped.</source>
<translation>Na unidade do SRC do mapa. Se não definido, o do raster de referência ou do primeiro raster de deriva, ou um tamanho redondo que dê cerca de 250 mil células, e mais se pouco do retângulo for mapeado.</translation>
</message>
<message>
<source>Template raster</source>
<translation>Raster de referência</translation>
</message>
<message>
<source>The map takes this raster's CRS and cells.</source>
<translation>O mapa adota o SRC e as células deste raster.</translation>
</message>
<message>
<source>CRS of the map</source>
<translation>SRC do mapa</translation>
</message>
<message>
<source>Unset, that of the template, the first drift raster or the samples. Distances are always measured in the samples' CRS.</source>
<translation>Se não definido, o do raster de referência, do primeiro raster de deriva ou das amostras. As distâncias são sempre medidas no SRC das amostras.</translation>
</message>
<message>
<source>Only cells whose centres lie in these polygons are computed.</source>
<translation>Só são calculadas as células com centro dentro destes polígonos.</translation>
</message>
<message>
<source>Clip the map</source>
<translation>Recortar o mapa</translation>
</message>
<message>
<source>The samples' outline follows a field or a corridor, with a margin of half their spacing. A mask or a domain goes first. Unset, the map fills its rectangle.</source>
<translation>O contorno das amostras segue um talhão ou um corredor, com margem de metade do espaçamento. Uma máscara ou um domínio tem prioridade. Se não definido, o mapa preenche seu retângulo.</translation>
</message>
<message>
<source>To the samples' outline</source>
<translation>No contorno das amostras</translation>
</message>
<message>
<source>The extent has no area. Give xmin,xmax,ymin,ymax, or leave it unset.</source>
<translation>A extensão não tem área. Informe xmin,xmax,ymin,ymax, ou deixe-a em branco.</translation>
</message>
<message>
<source>Block size</source>
<translation>Tamanho do bloco</translation>
</message>
<message>
<source>Estimates the mean of a square of this side around each cell or point, which has a smaller variance. In the samples' unit, or metres for longitude and latitude.</source>
<translation>Estima a média de um quadrado com este lado em torno de cada célula ou ponto, que tem variância menor. Na unidade das amostras, ou em metros para longitude e latitude.</translation>
</message>
<message>
<source>Block height</source>
<translation>Altura do bloco</translation>
</message>
<message>
<source>In 3D. Unset, blocks are flat.</source>
<translation>Em 3D. Se não definida, os blocos são planos.</translation>
</message>
<message>
<source>Points along a block's side</source>
<translation>Pontos por lado do bloco</translation>
</message>
<message>
<source>A block is the mean of this many by this many points. A polygon gets four times as many a side, up to 32.</source>
<translation>Um bloco é a média de uma grade com este número de pontos por lado. Um polígono recebe quatro vezes mais por lado, até 32.</translation>
</message>
<message>
<source>Levels</source>
<translation>Níveis</translation>
</message>
<message>
<source>In 3D: the vertical coordinates to map, such as 0,-5,-10 or 300 to 210 by -5. Each gets a band. Without a vertical coordinate field, the geometry's Z is used.</source>
<translation>Em 3D: as coordenadas verticais a mapear, como 0,-5,-10 ou 300 to 210 by -5. Cada uma recebe uma banda. Sem um campo de coordenada vertical, usa-se o Z da geometria.</translation>
</message>
<message>
<source>The side of the square unit that is judged, such as a parcel. In the samples' unit, or metres for longitude and latitude.</source>
<translation>O lado da unidade quadrada avaliada, como uma parcela. Na unidade das amostras, ou em metros para longitude e latitude.</translation>
</message>
<message>
<source>The filter of "{layer}" is not valid ({reason}). Correct it, or remove it.</source>
<translation>O filtro de "{layer}" não é válido ({reason}). Corrija-o ou remova-o.</translation>
</message>
<message>
<source>Variance</source>
<translation>Variância</translation>
</message>
<message>
<source>The expected squared error of each cell's estimate.</source>
<translation>O erro quadrático esperado da estimativa de cada célula.</translation>
</message>
<message>
<source>Quantiles</source>
<translation>Quantis</translation>
</message>
<message>
<source>Probabilities such as 0.1,0.9, whose quantiles you get. Unset, a quantile output has 0.05,0.5,0.95.</source>
<translation>Probabilidades como 0.1,0.9, cujos quantis você obtém. Sem valor, uma saída de quantis tem 0.05,0.5,0.95.</translation>
</message>
<message>
<source>Probability of exceeding the threshold</source>
<translation>Probabilidade de exceder o limiar</translation>
</message>
<message>
<source>From 0 to 1. If you give a threshold and skip this, it is a temporary file.</source>
<translation>De 0 a 1. Se você der um limiar e ignorar esta saída, ela será um arquivo temporário.</translation>
</message>
<message>
<source>The typical error of each cell, in the data's units.</source>
<translation>O erro típico de cada célula, nas unidades dos dados.</translation>
</message>
<message>
<source>Quantile bands</source>
<translation>Bandas de quantis</translation>
</message>
<message>
<source>One band for each quantile.</source>
<translation>Uma banda para cada quantil.</translation>
</message>
<message>
<source>Drift outside the sampled range</source>
<translation>Deriva fora do intervalo amostrado</translation>
</message>
<message>
<source>1 where a drift lies outside its range at the samples, or no sample has the class, and 0 elsewhere.</source>
<translation>1 onde uma deriva está fora de seu intervalo nas amostras, ou nenhuma amostra tem a classe, e 0 no restante.</translation>
</message>
<message>
<source>The probability raster needs a threshold. Give one, or skip it.</source>
<translation>O raster de probabilidade exige um limiar. Informe um, ou ignore essa saída.</translation>
</message>
<message>
<source>{name} estimate</source>
<translation>Estimativa de {name}</translation>
</message>
<message>
<source>{name} variance</source>
<translation>Variância de {name}</translation>
</message>
<message>
<source>{name} standard deviation</source>
<translation>Desvio padrão de {name}</translation>
</message>
<message>
<source>P({name} &gt; {threshold})</source>
<translation>P({name} &gt; {threshold})</translation>
</message>
<message>
<source>{name} quantile {level}</source>
<translation>Quantil {level} de {name}</translation>
</message>
<message>
<source>quantile {level}</source>
<translation>quantil {level}</translation>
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
<translation>Linear</translation>
</message>
<message>
<source>Quadratic</source>
<translation>Quadrática</translation>
</message>
<message>
<source>None</source>
<translation>Nenhuma</translation>
</message>
<message>
<source>Logarithm</source>
<translation>Logaritmo</translation>
</message>
<message>
<source>Square root</source>
<translation>Raiz quadrada</translation>
</message>
<message>
<source>Box-Cox</source>
<translation>Box-Cox</translation>
</message>
<message>
<source>Normal score</source>
<translation>Escore normal</translation>
</message>
<message>
<source>One field for each drift raster, in the same order, used instead of reading the raster at the samples. A station's own height is often better than that of a coarse DEM. Without rasters, these fields are the drift.</source>
<translation>Um campo para cada raster de deriva, na mesma ordem, usado em vez de ler o raster nas amostras. A altitude da própria estação costuma ser melhor que a de um MDE grosseiro. Sem rasters, estes campos são a deriva.</translation>
</message>
<message>
<source>Class fields</source>
<translation>Campos de classes</translation>
</message>
<message>
<source>One field of codes for each class raster, in the same order, used instead of reading the raster at points. Without rasters they may hold text, and any targets need them too.</source>
<translation>Um campo de códigos para cada raster de classes, na mesma ordem, usado em vez de ler o raster nos pontos. Sem rasters, podem conter texto, e os alvos também precisam deles.</translation>
</message>
<message>
<source>Shape of the drifts</source>
<translation>Forma das derivas</translation>
</message>
<message>
<source>Automatic lets the drifts, and in 3D the depth, bend and differ by district as far as the samples bear that out. With a time field, it also lets their slopes change by date. A model that you type always has straight drifts.</source>
<translation>Automático deixa que as derivas, e em 3D a profundidade, se curvem e variem por região, na medida em que as amostras confirmem. Com um campo de tempo, deixa também que suas inclinações mudem com a data. Um modelo digitado sempre tem derivas retas.</translation>
</message>
<message>
<source>Straight</source>
<translation>Reta</translation>
</message>
<message>
<source>Curved</source>
<translation>Curva</translation>
</message>
<message>
<source>Rasters that the variable follows, such as a DEM for temperature. They may have any CRS and cell size. Class codes and stacks of bands have their own advanced parameters.</source>
<translation>Rasters que a variável acompanha, como um MDE para a temperatura. Podem ter qualquer SRC e tamanho de célula. Códigos de classe e pilhas de bandas têm seus próprios parâmetros avançados.</translation>
</message>
<message>
<source>Reading of drift rasters</source>
<translation>Leitura dos rasters de deriva</translation>
</message>
<message>
<source>Bilinear reading hides the cells of a drift raster that is coarser than the map.</source>
<translation>A leitura bilinear disfarça as células de um raster de deriva com resolução mais baixa que a do mapa.</translation>
</message>
<message>
<source>The cell that holds the point</source>
<translation>A célula que contém o ponto</translation>
</message>
<message>
<source>Bilinear</source>
<translation>Bilinear</translation>
</message>
<message>
<source>Drift bands</source>
<translation>Bandas de deriva</translation>
</message>
<message>
<source>Unset, the first. With all, up to 100 bands, rasters or fields may be nearly equal, and outnumber the samples. Those that explain little are shrunk away, and the report says which matter.</source>
<translation>Sem definir, a primeira. Com todas, até 100 bandas, rasters ou campos podem ser quase iguais e mais numerosos que as amostras. Os que explicam pouco são atenuados, e o relatório diz quais importam.</translation>
</message>
<message>
<source>The first of each raster</source>
<translation>A primeira de cada raster</translation>
</message>
<message>
<source>All, weighed by the samples</source>
<translation>Todas, ponderadas pelas amostras</translation>
</message>
<message>
<source>Class rasters</source>
<translation>Rasters de classes</translation>
</message>
<message>
<source>Rasters of class codes, such as land cover or soil type. Each class gets its own mean, which is drawn towards the others' if it has few samples.</source>
<translation>Rasters de códigos de classe, como cobertura da terra ou tipo de solo. Cada classe recebe sua própria média, que é aproximada da das outras se tiver poucas amostras.</translation>
</message>
<message>
<source>Trend</source>
<translation>Tendência</translation>
</message>
<message>
<source>A polynomial in x and y. Unset, it comes from the model file; failing that it is constant, unless the automatic model finds that a linear one predicts better.</source>
<translation>Um polinômio em x e y. Se não definida, vem do arquivo de modelo; na falta dele, é constante, a menos que o modelo automático conclua que uma linear prediz melhor.</translation>
</message>
<message>
<source>Known mean</source>
<translation>Média conhecida</translation>
</message>
<message>
<source>Gives simple kriging. With a transform, give the mean of the transformed values.</source>
<translation>Resulta em krigagem simples. Com uma transformação, informe a média dos valores transformados.</translation>
</message>
<message>
<source>Transform</source>
<translation>Transformação</translation>
</message>
<message>
<source>For skewed values. The model is that of the transformed values, and results are in the data's units. Unset, it comes from the model file, and without a model it is chosen automatically.</source>
<translation>Para valores assimétricos. O modelo é o dos valores transformados, e os resultados ficam nas unidades dos dados. Se não definida, vem do arquivo de modelo, e sem modelo é escolhida automaticamente.</translation>
</message>
<message>
<source>Lower bound raster</source>
<translation>Raster de cota inferior</translation>
</message>
<message>
<source>A surface that no result lies below, such as the base of an aquifer. It may have any CRS and cell size.</source>
<translation>Uma superfície abaixo da qual não fica nenhum resultado, como a base de um aquífero. Pode ter qualquer SRC e tamanho de célula.</translation>
</message>
<message>
<source>Upper bound raster</source>
<translation>Raster de cota superior</translation>
</message>
<message>
<source>A surface that no result lies above, such as a DEM for a water table. It may be a drift raster too. Samples that lie above it are counted, and used as measured.</source>
<translation>Uma superfície acima da qual não fica nenhum resultado, como um MDE para um lençol freático. Pode ser também um raster de deriva. As amostras acima dela são contadas, e usadas como medidas.</translation>
</message>
<message>
<source>Cycle</source>
<translation>Ciclo</translation>
</message>
<message>
<source>For values that wrap round: 360 for directions, 180 for axes such as a strike, and 24 for hours. Midway between 350° and 10° is then 0°.</source>
<translation>Para valores que dão a volta: 360 para direções, 180 para eixos como a direção de uma camada, e 24 para horas. O ponto médio entre 350° e 10° é então 0°.</translation>
</message>
<message>
<source>Lower bound</source>
<translation>Cota inferior</translation>
</message>
<message>
<source>The least value that the variable can have, such as 0. No result lies below it.</source>
<translation>O menor valor que a variável pode ter, como 0. Nenhum resultado fica abaixo dele.</translation>
</message>
<message>
<source>Upper bound</source>
<translation>Cota superior</translation>
</message>
<message>
<source>The greatest value that the variable can have, such as 100%. No result lies above it.</source>
<translation>O maior valor que a variável pode ter, como 100%. Nenhum resultado fica acima dele.</translation>
</message>
<message>
<source>Values on a cycle have no size and no order, so "{setting}" has no meaning. Leave it or the cycle unset.</source>
<translation>Os valores de um ciclo não têm tamanho nem ordem, então "{setting}" não faz sentido. Deixe sem definir essa opção ou o ciclo.</translation>
</message>
<message>
<source>This tool adds and subtracts the values, which has no meaning on a cycle. It takes no cycle, and no model that was fitted with one. Map directions with Kriging.</source>
<translation>Esta ferramenta soma e subtrai os valores, o que não faz sentido em um ciclo. Ela não aceita um ciclo, nem um modelo ajustado com um. Mapeie direções com Krigagem.</translation>
</message>
<message>
<source>From the model</source>
<translation>Do modelo</translation>
</message>
<message>
<source>Calibrated locally</source>
<translation>Calibrada localmente</translation>
</message>
<message>
<source>Variokrige models</source>
<translation>Modelos do Variokrige</translation>
</message>
<message>
<source>A model saved by a fit or by Define model. With neither a file nor a text, one is fitted automatically.</source>
<translation>Um modelo salvo por um ajuste ou por Definir modelo. Sem arquivo nem texto, um modelo é ajustado automaticamente.</translation>
</message>
<message>
<source>A model typed in, such as nugget(0.05) + spherical(0.6, 900). The numbers are the partial sill and the range.</source>
<translation>Um modelo digitado, como nugget(0.05) + spherical(0.6, 900). Os números são o patamar parcial e o alcance.</translation>
</message>
<message>
<source>Treat the nugget as measurement error</source>
<translation>Tratar o efeito pepita como erro de medição</translation>
</message>
<message>
<source>The map then shows the true value instead of a measurement of it: it has no spikes at the samples, and its variance is smaller by the nugget.</source>
<translation>O mapa passa a mostrar o valor verdadeiro, e não uma medição dele: não tem picos nas amostras, e o efeito pepita é descontado de sua variância.</translation>
</message>
<message>
<source>Source of the variance</source>
<translation>Origem da variância</translation>
</message>
<message>
<source>Calibrated locally, the error is widened or narrowed to match that of withheld samples nearby. Automatic does so for an automatic model, and not for one that you give.</source>
<translation>Calibrado localmente, o erro é ampliado ou reduzido para igualar o das amostras próximas retidas. Automático faz isso com um modelo automático, e não com um que você informe.</translation>
</message>
<message>
<source>There is both a model file and a model text. Give one of them.</source>
<translation>Há um arquivo de modelo e também um texto do modelo. Informe só um deles.</translation>
</message>
<message>
<source>The model as a file, to use in other runs.</source>
<translation>O modelo em arquivo, para usar em outras execuções.</translation>
</message>
<message>
<source>Plain model, of the untransformed values: {model}</source>
<translation>Modelo simples, dos valores não transformados: {model}</translation>
</message>
<message>
<source>Model: {model}</source>
<translation>Modelo: {model}</translation>
</message>
<message>
<source>Structures</source>
<translation>Estruturas</translation>
</message>
<message>
<source>Such as nugget + spherical. Numbers that you give are held, and the rest are fitted: nugget(0) + spherical + exponential(range=900). Unset, several families are tried.</source>
<translation>Por exemplo, nugget + spherical. Os números informados ficam fixos, e os demais são ajustados: nugget(0) + spherical + exponential(range=900). Se não definidas, várias famílias são testadas.</translation>
</message>
<message>
<source>Anisotropy</source>
<translation>Anisotropia</translation>
</message>
<message>
<source>Automatic keeps a range that depends on the direction only if it clearly fits better.</source>
<translation>Automático só mantém um alcance que depende da direção se o ajuste for claramente melhor.</translation>
</message>
<message>
<source>Fit</source>
<translation>Ajustar</translation>
</message>
<message>
<source>Lines or polygons that no path crosses, such as faults, walls or land. Distances are then measured round them.</source>
<translation>Linhas ou polígonos que nenhum caminho cruza, como falhas, muros ou terra firme. As distâncias são então medidas contornando-os.</translation>
</message>
<message>
<source>Domain</source>
<translation>Domínio</translation>
</message>
<message>
<source>Polygons that every path stays in, such as a lake or an estuary. Nothing outside them is estimated.</source>
<translation>Polígonos dos quais nenhum caminho sai, como um lago ou um estuário. Nada é estimado fora deles.</translation>
</message>
<message>
<source>Value on the domain's outline</source>
<translation>Valor no contorno do domínio</translation>
</message>
<message>
<source>Give it if it is known, as a lake's depth is 0 at the shore and round its islands.</source>
<translation>Informe-o se for conhecido, como a profundidade de um lago, que é 0 na margem e ao redor das ilhas.</translation>
</message>
<message>
<source>A value on the outline needs a domain. Give its polygons, or leave that value unset.</source>
<translation>Um valor no contorno precisa de um domínio. Informe seus polígonos ou deixe esse valor sem definir.</translation>
</message>
<message>
<source>Average them</source>
<translation>Usar a média delas</translation>
</message>
<message>
<source>Keep them as repeated measurements</source>
<translation>Mantê-las como medições repetidas</translation>
</message>
<message>
<source>Stop</source>
<translation>Parar</translation>
</message>
<message>
<source>Points, or lines such as contours and tracks. Longitude and latitude are fine: distances are then in metres.</source>
<translation>Pontos, ou linhas como curvas de nível e trajetos. Longitude e latitude servem: as distâncias ficam então em metros.</translation>
</message>
<message>
<source>Value fields</source>
<translation>Campos de valor</translation>
</message>
<message>
<source>The measured variables, as numbers or as text such as &lt;0.1. A sample that lacks one still counts for the others.</source>
<translation>As variáveis medidas, como números ou como texto do tipo &lt;0.1. Uma amostra sem uma delas ainda conta para as outras.</translation>
</message>
<message>
<source>The measured variable, as numbers or as text that holds numbers. Text such as &lt;0.1 or &gt;500 is a value beyond a limit. Samples without a value are left out and counted. It is needed unless the value is the geometry's Z.</source>
<translation>A variável medida, como números ou como texto que contém números. Um texto como &lt;0.1 ou &gt;500 é um valor além de um limite. As amostras sem valor são deixadas de fora e contadas. É necessário, a menos que o valor seja o Z da geometria.</translation>
</message>
<message>
<source>Take the value from the geometry's Z</source>
<translation>Obter o valor do Z da geometria</translation>
</message>
<message>
<source>Use each point's Z instead of a field.</source>
<translation>Usa o Z de cada ponto em vez de um campo.</translation>
</message>
<message>
<source>Samples at the same place</source>
<translation>Amostras no mesmo local</translation>
</message>
<message>
<source>Kept as repeated measurements, they tell the size of the nugget, and the model needs one.</source>
<translation>Mantidas como medições repetidas, elas indicam o tamanho do efeito pepita, e o modelo precisa ter um.</translation>
</message>
<message>
<source>Non-detect flag field</source>
<translation>Campo de marcas de não detecção</translation>
</message>
<message>
<source>Marks the samples whose value is only a limit: &lt;, U, ND or true where the true value is below it, and &gt; where it is above.</source>
<translation>Marca as amostras cujo valor é apenas um limite: &lt;, U, ND ou true onde o valor real está abaixo dele, e &gt; onde está acima.</translation>
</message>
<message>
<source>Measurement-error variance field</source>
<translation>Campo de variância do erro de medição</translation>
</message>
<message>
<source>Each sample's error variance, in the value's unit squared. A sample with a larger one counts for less, and the map need not pass through it.</source>
<translation>A variância do erro de cada amostra, na unidade do valor ao quadrado. Uma amostra com variância maior pesa menos, e o mapa não precisa passar por ela.</translation>
</message>
<message>
<source>Vertical coordinate field</source>
<translation>Campo de coordenada vertical</translation>
</message>
<message>
<source>For boreholes and water columns: the height or depth, in the unit of the distances.</source>
<translation>Para furos de sondagem e colunas d'água: a altura ou a profundidade, na unidade das distâncias.</translation>
</message>
<message>
<source>Take the vertical coordinate from the geometry's Z</source>
<translation>Obter a coordenada vertical do Z da geometria</translation>
</message>
<message>
<source>Use each point's Z instead of a vertical coordinate field.</source>
<translation>Usa o Z de cada ponto em vez de um campo de coordenada vertical.</translation>
</message>
<message>
<source>Breaklines or contours</source>
<translation>Linhas de quebra ou curvas de nível</translation>
</message>
<message>
<source>Lines of known height beside the points, such as the edges of a bank. The surface passes through them, and its slope may break there. They may also be in the samples' own layer.</source>
<translation>Linhas de altura conhecida além dos pontos, como as bordas de um talude. A superfície passa por elas, e sua inclinação pode quebrar ali. Também podem estar na própria camada das amostras.</translation>
</message>
<message>
<source>Height field of the lines</source>
<translation>Campo de altura das linhas</translation>
</message>
<message>
<source>Unset, their Z, or a field that is named like the value field.</source>
<translation>Se não definido, o Z delas, ou um campo com o nome do campo de valor.</translation>
</message>
<message>
<source>Source field</source>
<translation>Campo de origem</translation>
</message>
<message>
<source>The machine, campaign, laboratory or track of each sample. Each gets its own offset, and the map is at their common level.</source>
<translation>A máquina, campanha, laboratório ou passada de cada amostra. Cada um recebe seu próprio desvio, e o mapa fica no nível comum.</translation>
</message>
<message>
<source>Values that their neighbours contradict. Automatic gives less weight to those that can be no hot spot, and levels tracks that have errors of their own, unless you give a model.</source>
<translation>Valores que os vizinhos contradizem. Automático dá menos peso aos que não podem ser um foco, e nivela as passadas com erros próprios, a menos que você informe um modelo.</translation>
</message>
<message>
<source>Keep at full weight</source>
<translation>Manter com peso total</translation>
</message>
<message>
<source>Give less weight</source>
<translation>Dar menos peso</translation>
</message>
<message>
<source>Size field</source>
<translation>Campo de tamanho</translation>
</message>
<message>
<source>For counts: the people, trials or effort behind each. The result is then the rate, and a small sample counts for less.</source>
<translation>Para contagens: as pessoas, ensaios ou esforço por trás de cada uma. O resultado é então a taxa, e uma amostra pequena conta menos.</translation>
</message>
<message>
<source>Largest distance</source>
<translation>Distância máxima</translation>
</message>
<message>
<source>In the samples' unit, or metres for longitude and latitude. Unset, a third of the diagonal of the samples' extent.</source>
<translation>Na unidade das amostras, ou em metros para longitude e latitude. Se não definida, um terço da diagonal da extensão das amostras.</translation>
</message>
<message>
<source>Number of lags</source>
<translation>Número de passos</translation>
</message>
<message>
<source>How many classes the distance is cut into.</source>
<translation>Em quantas classes (lags) a distância é dividida.</translation>
</message>
<message>
<source>Lag width</source>
<translation>Largura do passo</translation>
</message>
<message>
<source>Used instead of the number of lags.</source>
<translation>Usada no lugar do número de passos.</translation>
</message>
<message>
<source>Random seed</source>
<translation>Semente aleatória</translation>
</message>
<message>
<source>The same seed gives the same result.</source>
<translation>A mesma semente dá o mesmo resultado.</translation>
</message>
<message>
<source>Without samples there is nothing to fit. Give a model, or samples.</source>
<translation>Sem amostras, não há o que ajustar. Informe um modelo ou amostras.</translation>
</message>
<message>
<source>Automatic uses all samples up to 250, or 1,500 with a model of your own. Past that it uses shared patches, which are fast and leave no seams, or with a radius the nearest without seams. The plain nearest search leaves small steps where the neighbours change.</source>
<translation>A automática usa todas as amostras até 250, ou 1.500 com um modelo próprio. Acima disso usa vizinhanças compartilhadas, que são rápidas e não deixam emendas, ou, com um raio, as mais próximas sem emendas. A busca simples das mais próximas deixa pequenos degraus onde os vizinhos mudam.</translation>
</message>
<message>
<source>All samples</source>
<translation>Todas as amostras</translation>
</message>
<message>
<source>Nearest</source>
<translation>Mais próximas</translation>
</message>
<message>
<source>Nearest without seams</source>
<translation>Mais próximas sem emendas</translation>
</message>
<message>
<source>Shared patches</source>
<translation>Vizinhanças compartilhadas</translation>
</message>
<message>
<source>Most samples</source>
<translation>Máximo de amostras</translation>
</message>
<message>
<source>How many of the nearest samples each estimate uses. A shared patch has twice as many.</source>
<translation>Quantas das amostras mais próximas cada estimativa usa. Uma vizinhança compartilhada tem o dobro.</translation>
</message>
<message>
<source>Fewest samples</source>
<translation>Mínimo de amostras</translation>
</message>
<message>
<source>With fewer than this within the radius, there is no estimate.</source>
<translation>Com menos que isso dentro do raio, não há estimativa.</translation>
</message>
<message>
<source>Search radius</source>
<translation>Raio de busca</translation>
</message>
<message>
<source>In the samples' unit, or metres for longitude and latitude. With an anisotropic model it is the long half-axis of an ellipse. Unset, there is no limit.</source>
<translation>Na unidade das amostras, ou em metros para longitude e latitude. Com um modelo anisotrópico, é o semieixo maior de uma elipse. Se não definido, não há limite.</translation>
</message>
<message>
<source>Sectors</source>
<translation>Setores</translation>
</message>
<message>
<source>1, 4 or 8. Each gives an equal share of the nearest samples, which balances clusters.</source>
<translation>1, 4 ou 8. Cada um fornece uma parte igual das amostras mais próximas, o que equilibra os agrupamentos.</translation>
</message>
<message>
<source>Realizations</source>
<translation>Realizações</translation>
</message>
<message>
<source>Unset, 200 to 400.</source>
<translation>Se não definido, de 200 a 400.</translation>
</message>
<message>
<source>Probabilities need 100 or more.</source>
<translation>Probabilidades exigem 100 ou mais.</translation>
</message>
<message>
<source>Averages each realization over blocks of this side, which become its cells. In the unit of the map, or metres for longitude and latitude.</source>
<translation>Faz a média de cada realização em blocos com este lado, que passam a ser suas células. Na unidade do mapa, ou em metros para longitude e latitude.</translation>
</message>
<message>
<source>Polygons for which to learn the mean, and the area over the threshold, with their uncertainty. Unset, Totals takes the mask, the domain or the samples' outline.</source>
<translation>Polígonos dos quais saber a média, e a área acima do limiar, com sua incerteza. Se não definidos, Totais usa a máscara, o domínio ou o contorno das amostras.</translation>
</message>
<message>
<source>Names of the zones</source>
<translation>Nomes das zonas</translation>
</message>
<message>
<source>For the report. Unset, their first text field.</source>
<translation>Para o relatório. Se não definido, seu primeiro campo de texto.</translation>
</message>
<message>
<source>Time field</source>
<translation>Campo de tempo</translation>
</message>
<message>
<source>For stations that were visited more than once: a date, a date and time, text such as 2021-03-04, or a number such as the year. Samples at one place are one station.</source>
<translation>Para estações visitadas mais de uma vez: uma data, uma data e hora, um texto como 2021-03-04, ou um número como o ano. As amostras de um mesmo local são uma estação.</translation>
</message>
<message>
<source>Order of day and month</source>
<translation>Ordem do dia e do mês</translation>
</message>
<message>
<source>For dates that are text such as 03/04/2021. Unset, the dates must show it themselves.</source>
<translation>Para datas em texto como 03/04/2021. Sem valor, as próprias datas devem mostrá-la.</translation>
</message>
<message>
<source>Day first</source>
<translation>Dia primeiro</translation>
</message>
<message>
<source>Month first</source>
<translation>Mês primeiro</translation>
</message>
<message>
<source>Season</source>
<translation>Sazonalidade</translation>
</message>
<message>
<source>A period such as 365.25, in days or the unit of a numeric time. The mean then swings with it, as a sine wave.</source>
<translation>Um período como 365.25, em dias ou na unidade de um tempo numérico. A média passa a oscilar com ele, como uma senoide.</translation>
</message>
<message>
<source>Times to map</source>
<translation>Tempos a mapear</translation>
</message>
<message>
<source>Such as 2021-03-04, 2021-03-05T12:00, or 2021-01-01 to 2021-12-31 by 7 days, or by 1 month. They may lie between the visits. Unset, every time in the table.</source>
<translation>Como 2021-03-04, 2021-03-05T12:00, ou 2021-01-01 to 2021-12-31 by 7 days, ou by 1 month. Podem cair entre as visitas. Sem valor, todos os tempos da tabela.</translation>
</message>
<message>
<source>A season needs a time field. Choose one, or leave the season unset.</source>
<translation>A sazonalidade precisa de um campo de tempo. Escolha um, ou deixe-a sem valor.</translation>
</message>
<message>
<source>Times to map need a time field. Choose one, or leave them unset.</source>
<translation>Os tempos a mapear precisam de um campo de tempo. Escolha um, ou deixe-os sem valor.</translation>
</message>
<message>
<source>Leave one out</source>
<translation>Deixar uma de fora</translation>
</message>
<message>
<source>k-fold</source>
<translation>k-fold</translation>
</message>
<message>
<source>Spatial blocks</source>
<translation>Blocos espaciais</translation>
</message>
<message>
<source>Test layer</source>
<translation>Camada de teste</translation>
</message>
<message>
<source>As far from samples as the map is</source>
<translation>Tão longe das amostras quanto o mapa</translation>
</message>
<message>
<source>Gaps in time</source>
<translation>Falhas no tempo</translation>
</message>
<message>
<source>The test layer is not used. To use it, choose it as the method.</source>
<translation>A camada de teste não é usada. Para usá-la, escolha-a como método.</translation>
</message>
<message>
<source>Folds</source>
<translation>Partições</translation>
</message>
<message>
<source>For k-fold and spatial blocks.</source>
<translation>Para k-fold e blocos espaciais.</translation>
</message>
<message>
<source>For the test-layer method: points with the same value field as the samples.</source>
<translation>Para o método da camada de teste: pontos com o mesmo campo de valor das amostras.</translation>
</message>
<message>
<source>Where the map is, for testing at its distances. Unset, the samples' convex hull.</source>
<translation>Onde fica o mapa, para testar nas suas distâncias. Se não definida, a envoltória convexa das amostras.</translation>
</message>
<message>
<source>The same as polygons, instead of an extent or within it.</source>
<translation>O mesmo em polígonos, em vez de uma extensão ou dentro dela.</translation>
</message>
<message>
<source>have no location</source>
<translation>não têm localização</translation>
</message>
<message>
<source>lie outside the drift or on its NoData</source>
<translation>ficam fora da deriva ou em seu NoData</translation>
</message>
<message>
<source>This algorithm takes at most {limit} cells. Give a larger cell size.</source>
<translation>Este algoritmo aceita no máximo {limit} células. Informe um tamanho de célula maior.</translation>
</message>
<message>
<source>No cell of the map has a value of each drift. Check their extents.</source>
<translation>Nenhuma célula do mapa tem valor de todas as derivas. Verifique suas extensões.</translation>
</message>
<message>
<source>{points} point samples are used beside the {polygons} polygons.</source>
<translation>São usadas {points} amostras pontuais junto com os {polygons} polígonos.</translation>
</message>
<message>
<source>{count} polygons repeat another. Each takes the average of its values, or the sum of its counts.</source>
<translation>{count} polígonos repetem outro. Cada um toma a média de seus valores, ou a soma de suas contagens.</translation>
</message>
<message>
<source>{count} {count:barrier ends|barriers end} within {distance} of another, and {count:is|are} joined to it.</source>
<translation>{count} {count:barreira termina|barreiras terminam} a menos de {distance} de outra, e {count:é ligada|são ligadas} a ela.</translation>
</message>
<message>
<source>The domain's outline has no height, so its value has no place in 3D. Leave it unset.</source>
<translation>O contorno do domínio não tem altura, então seu valor não tem lugar em 3D. Deixe-o sem definir.</translation>
</message>
<message>
<source>The value on the outline needs the drift there. Give a raster for each drift or class field, or leave that value unset.</source>
<translation>O valor no contorno precisa da deriva ali. Informe um raster para cada campo de deriva ou de classe, ou deixe esse valor sem definir.</translation>
</message>
<message>
<source>No path leads from a sample to the domain's outline, so its value has no effect. Leave it unset.</source>
<translation>Nenhum caminho leva de uma amostra ao contorno do domínio, então seu valor não tem efeito. Deixe-o sem definir.</translation>
</message>
<message>
<source>{count} of {total} places on the outline {count:has|have} no drift value, so the map need not take the outline's value there. Give rasters that reach past the domain.</source>
<translation>{count} de {total} locais do contorno não têm valor de deriva, então o mapa pode não assumir ali o valor do contorno. Informe rasters que ultrapassem o domínio.</translation>
</message>
<message>
<source>The value {value} is given at {count} places on the domain's outline. They shape the map, but not the variogram or the scores. The mean follows a bowl within them.</source>
<translation>O valor {value} é fixado em {count} locais do contorno do domínio. Eles moldam o mapa, mas não o variograma nem as pontuações. Dentro deles, a média segue uma bacia.</translation>
</message>
<message>
<source>The {family} family is not valid with distances round barriers. So it takes the straight distance, and is multiplied by a stable structure of about its range in the detour. To have one distance, use the exponential or the Matérn family.</source>
<translation>A família {family} não é válida com distâncias que contornam barreiras. Por isso usa a distância reta e é multiplicada por uma estrutura estável de alcance parecido no desvio. Para ter uma só distância, use a família exponencial ou a de Matérn.</translation>
</message>
<message>
<source>Some places lie outside "{name}" or on its NoData. It does not bound the results there.</source>
<translation>Alguns lugares ficam fora de "{name}" ou em seu NoData. Ali ele não limita os resultados.</translation>
</message>
<message>
<source>{count} of {total} samples {count:lies|lie} above the upper bound "{name}", by up to {most} (feature {feature}).</source>
<translation>{count} de {total} amostras {count:fica|ficam} acima da cota superior "{name}", em até {most} (feição {feature}).</translation>
</message>
<message>
<source>{count} of {total} samples {count:lies|lie} below the lower bound "{name}", by up to {most} (feature {feature}).</source>
<translation>{count} de {total} amostras {count:fica|ficam} abaixo da cota inferior "{name}", em até {most} (feição {feature}).</translation>
</message>
<message>
<source>{found} Check that it is the right bound, in the values' unit and datum.</source>
<translation>{found} Verifique se é a cota certa, na unidade e no datum dos valores.</translation>
</message>
<message>
<source>{found} They are used as measured, and the results stop at the bound there too.</source>
<translation>{found} São usadas como medidas, e os resultados param na cota também ali.</translation>
</message>
<message>
<source>A change takes no breaklines. Leave them out.</source>
<translation>Uma mudança não aceita linhas de quebra. Remova-as.</translation>
</message>
<message>
<source>A change has one drift for both dates. Give a raster of one band, such as the difference between the two dates' bands.</source>
<translation>Uma mudança tem uma só deriva para as duas datas. Informe um raster de uma banda, como a diferença entre as bandas das duas datas.</translation>
</message>
<message>
<source>Before</source>
<translation>Antes</translation>
</message>
<message>
<source>After</source>
<translation>Depois</translation>
</message>
<message>
<source>"Before" ({before}) must be earlier than "After" ({after}). Correct them.</source>
<translation>"Antes" ({before}) deve ser anterior a "Depois" ({after}). Corrija-os.</translation>
</message>
<message>
<source>No sample was taken near {time}. The nearest time with samples is {nearest}.</source>
<translation>Nenhuma amostra foi coletada perto de {time}. O momento mais próximo com amostras é {nearest}.</translation>
</message>
<message>
<source>With only {count} samples in one campaign,</source>
<translation>Com só {count} amostras em uma campanha,</translation>
</message>
<message>
<source>{few} none of them a pair, no change can be mapped.</source>
<translation>{few} nenhuma pareada, nenhuma mudança pode ser mapeada.</translation>
</message>
<message>
<source>{few} those without a partner are left out.</source>
<translation>{few} as que não têm par são omitidas.</translation>
</message>
<message>
<source>The model is that of the change after the transform "{name}".</source>
<translation>O modelo é o da mudança após a transformação "{name}".</translation>
</message>
<message>
<source>{pairs} places were sampled both times, {before} only in {first}, and {after} only in {second}.</source>
<translation>{pairs} lugares foram amostrados nas duas vezes, {before} só em {first}, e {after} só em {second}.</translation>
</message>
<message>
<source>{found} {count} of the pairs lie up to {distance} apart, and are taken as one place.</source>
<translation>{found} {count} dos pares distam até {distance}, e são tomados como um só lugar.</translation>
</message>
<message>
<source>{columns} × {rows} cells of {width} × {height} {unit}, in {crs}</source>
<translation>{columns} × {rows} células de {width} × {height} {unit}, em {crs}</translation>
</message>
<message>
<source>The mask holds no cell's centre. Check it, the extent and the cell size.</source>
<translation>A máscara não contém o centro de nenhuma célula. Verifique a máscara, a extensão e o tamanho da célula.</translation>
</message>
<message>
<source>A map needs the class of every cell, and there are only class fields. Give a class raster for each.</source>
<translation>Um mapa precisa da classe de cada célula, e só há campos de classes. Informe um raster de classes para cada um.</translation>
</message>
<message>
<source>A map needs the drift in every cell, and there are only drift fields. Give a drift raster for each.</source>
<translation>Um mapa exige a deriva em todas as células, e só há campos de deriva. Informe um raster de deriva para cada um.</translation>
</message>
<message>
<source>The samples have no CRS, and are taken to be in that of the map.</source>
<translation>As amostras não têm SRC, e supõe-se que estejam no do mapa.</translation>
</message>
<message>
<source>The mask has no polygons. Check its filter and selection.</source>
<translation>A máscara não tem polígonos. Verifique seu filtro e sua seleção.</translation>
</message>
<message>
<source>The map is not clipped: only samples at several places, and within 180° of longitude, have an outline. Give a mask.</source>
<translation>O mapa não é recortado: só amostras em vários lugares, e dentro de 180° de longitude, têm contorno. Informe uma máscara.</translation>
</message>
<message>
<source>The map is clipped to the samples' outline.</source>
<translation>O mapa é recortado no contorno das amostras.</translation>
</message>
<message>
<source>The template has another CRS than the map, so its cells are not kept.</source>
<translation>O raster de referência tem SRC diferente do mapa, por isso suas células não são mantidas.</translation>
</message>
<message>
<source>Without samples, give an extent, a mask or a template raster.</source>
<translation>Sem amostras, informe uma extensão, uma máscara ou um raster de referência.</translation>
</message>
<message>
<source>The area to map lies outside {crs}. Choose another CRS or extent.</source>
<translation>A área a mapear está fora de {crs}. Escolha outro SRC ou outra extensão.</translation>
</message>
<message>
<source>The area to map lies outside the raster "{name}". Check the extent and each CRS.</source>
<translation>A área a mapear está fora do raster "{name}". Verifique a extensão e cada SRC.</translation>
</message>
<message>
<source>The map is in {crs}, so the cell size of {size} is in degrees, and exceeds the whole map. Give degrees, or choose a projected CRS for the map.</source>
<translation>O mapa está em {crs}, por isso o tamanho de célula de {size} está em graus e excede o mapa inteiro. Informe graus, ou escolha um SRC projetado para o mapa.</translation>
</message>
<message>
<source>The map lies far from every sample, so it shows little but their mean. Check the extent and its CRS.</source>
<translation>O mapa está longe de todas as amostras, por isso mostra pouco além da média delas. Verifique a extensão e seu SRC.</translation>
</message>
<message>
<source>"{name}" has no value in the map. Check each extent and CRS.</source>
<translation>"{name}" não tem valores no mapa. Verifique cada extensão e SRC.</translation>
</message>
<message>
<source>"{name}" has {count} values beyond the bounds (first: {value}). Widen the bounds.</source>
<translation>"{name}" tem {count} valores fora das cotas (o primeiro: {value}). Amplie as cotas.</translation>
</message>
<message>
<source>"{name}" and "{drift}" share no ground. Check the extent and CRS of each.</source>
<translation>"{name}" e "{drift}" não têm terreno em comum. Verifique a extensão e o SRC de cada um.</translation>
</message>
<message>
<source>The map covers {count} coarse cells, and must cover from 1 to {limit}. Change its extent.</source>
<translation>O mapa cobre {count} células grossas, e deve cobrir de 1 a {limit}. Mude sua extensão.</translation>
</message>
<message>
<source>The cells of the map are hardly smaller than those of the coarse raster. Give a smaller cell size, or put the finest drift first.</source>
<translation>As células do mapa são pouco menores que as do raster grosso. Informe células menores, ou ponha primeiro a deriva mais fina.</translation>
</message>
<message>
<source>The drifts cover too little of any coarse cell. Give wider ones.</source>
<translation>As derivas cobrem muito pouco de cada célula grossa. Informe outras mais amplas.</translation>
</message>
<message>
<source>{count} coarse cells reach past the drifts, so their mean drift is unknown. Their ground is estimated from the others.</source>
<translation>{count} células grossas ultrapassam as derivas, então sua deriva média é desconhecida. Seu terreno é estimado a partir das outras.</translation>
</message>
<message>
<source>{count} coarse cells reach past the drifts, and each is taken as the mean of the part that those cover. The variance may be too small.</source>
<translation>{count} células grossas ultrapassam as derivas, e cada uma é tomada como a média da parte que elas cobrem. A variância pode ser pequena demais.</translation>
</message>
<message>
<source>spike</source>
<translation>pico</translation>
</message>
<message>
<source>stuck or dead sensor</source>
<translation>sensor travado ou morto</translation>
</message>
<message>
<source>end of a pass</source>
<translation>fim de uma passada</translation>
</message>
<message>
<source>spike or hot spot</source>
<translation>pico ou foco</translation>
</message>
<message>
<source>No offsets are taken out, as "{name}" gives {count} {count:source|sources}. It needs from 2 to {most} of them, and fewer than there are samples.</source>
<translation>Nenhum desvio é removido, pois "{name}" dá {count} {count:origem|origens}. São necessárias de 2 a {most}, e menos que amostras.</translation>
</message>
<message>
<source>Gross errors and offsets are not sought in a series, in counts or in directions. Leave the outliers automatic, and the source field unset.</source>
<translation>Erros grosseiros e desvios não são procurados em séries, contagens ou direções. Deixe os valores atípicos em automático, e o campo de origem sem definir.</translation>
</message>
<message>
<source>{count} {count:value is|values are} given next to no weight, as the neighbours contradict {count:it|them} ({reasons}). {worst} Clean samples shows them all. To use them as they are, set "Outliers" (OUTLIERS) to keep them.</source>
<translation>{count} {count:valor fica|valores ficam} quase sem peso, pois os vizinhos {count:o|os} contradizem ({reasons}). {worst} Limpar amostras mostra todos. Para usá-los como estão, escolha mantê-los em "Valores atípicos" (OUTLIERS).</translation>
</message>
<message>
<source>{count} {count:value stands|values stand} out, and {count:is|are} used as measured: {count:it|they} may be real, as a hot spot is. {worst} Correct any mistake, or set "Outliers" (OUTLIERS) to give less weight.</source>
<translation>{count} {count:valor se destaca e é usado como foi medido: pode ser real|valores se destacam e são usados como foram medidos: podem ser reais}, como um foco. {worst} Corrija qualquer erro, ou escolha menos peso em "Valores atípicos" (OUTLIERS).</translation>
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
<translation>A feição {feature} tem o valor {value}, onde os vizinhos sugerem cerca de {suggested}. Feições assim: {features}.</translation>
</message>
<message>
<source>Feature {feature} has the value {value}, where its neighbours suggest about {suggested}.</source>
<translation>A feição {feature} tem o valor {value}, onde os vizinhos sugerem cerca de {suggested}.</translation>
</message>
<message>
<source>The {count} sources are brought to their common level. Their offsets are typically {size}.</source>
<translation>As {count} origens são levadas ao nível comum. Seus desvios são tipicamente de {size}.</translation>
</message>
<message>
<source>The samples lie on {count} tracks, whose own errors are taken out. Their offsets are typically {size}. To leave them in, set "Outliers" (OUTLIERS) to keep them.</source>
<translation>As amostras estão em {count} passadas, cujos erros próprios são removidos. Seus desvios são tipicamente de {size}. Para deixá-los, escolha mantê-los em "Valores atípicos" (OUTLIERS).</translation>
</message>
<message>
<source>The model is 0 at every distance, so no sample can add anything.</source>
<translation>O modelo vale 0 a qualquer distância, portanto nenhuma amostra pode acrescentar nada.</translation>
</message>
<message>
<source>{count} {count:candidate lacks|candidates lack} a location or a drift value, or no path leads to {count:it. It is|them. They are} left out (first: feature {feature}).</source>
<translation>{count} {count:candidato não tem|candidatos não têm} localização, valor de deriva ou caminho de acesso, e {count:é omitido|são omitidos} (primeiro: feição {feature}).</translation>
</message>
<message>
<source>{count} {count:candidate lies|candidates lie} at a sample or at another candidate, and {count:is|are} left out.</source>
<translation>{count} {count:candidato está|candidatos estão} em uma amostra ou em outro candidato, e {count:é omitido|são omitidos}.</translation>
</message>
<message>
<source>The model file has a transform or bounds, and directions can have neither. Fit the model again, with the cycle.</source>
<translation>O arquivo do modelo tem uma transformação ou cotas, e as direções não admitem nenhuma das duas. Ajuste o modelo de novo, com o ciclo.</translation>
</message>
<message>
<source>Field "{name}" has censored values, but on a cycle no value is below or above another. Empty those values, or leave the cycle unset.</source>
<translation>O campo "{name}" tem valores censurados, mas em um ciclo nenhum valor está abaixo ou acima de outro. Esvazie esses valores, ou deixe o ciclo sem definir.</translation>
</message>
<message>
<source>{count} {count:value lies|values lie} outside the cycle of {length}, and {count:is|are} brought into it (first: {value} at feature {feature}). Empty any that mark a calm or a missing value.</source>
<translation>{count} {count:valor fica|valores ficam} fora do ciclo de {length}, e {count:é trazido|são trazidos} para ele (primeiro: {value} na feição {feature}). Esvazie os que marcam calmaria ou valor ausente.</translation>
</message>
<message>
<source>The cycle is that of the model file: {length}.</source>
<translation>O ciclo é o do arquivo do modelo: {length}.</translation>
</message>
<message>
<source>The model was not fitted with the cycle of {length}. Fit it again with that cycle, or leave the cycle unset.</source>
<translation>O modelo não foi ajustado com o ciclo de {length}. Ajuste-o de novo com esse ciclo, ou deixe o ciclo sem definir.</translation>
</message>
<message>
<source>The directions at the place of feature {feature} cancel out, and have no average. Keep them as repeated measurements, or for axes give half the cycle.</source>
<translation>As direções no local da feição {feature} se anulam, e não têm média. Mantenha-as como medições repetidas, ou para eixos informe metade do ciclo.</translation>
</message>
<message>
<source>The values are kriged as vectors on a cycle of {length}.</source>
<translation>Os valores são krigados como vetores em um ciclo de {length}.</translation>
</message>
<message>
<source>Estimates stay between the heights of the contours round them. On a wide flat, any height between those is taken to be as likely as another.</source>
<translation>As estimativas ficam entre as alturas das curvas de nível ao redor. Em um plano amplo, qualquer altura entre elas é considerada igualmente provável.</translation>
</message>
<message>
<source>This tool splits an estimate into parts that add up, and an estimate within bounds is no such sum. Leave the bounds unset.</source>
<translation>Esta ferramenta divide uma estimativa em partes que se somam, e uma estimativa com cotas não é uma soma assim. Deixe as cotas sem definir.</translation>
</message>
<message>
<source>This tool describes the field before it is cut off at the model's bounds.</source>
<translation>Esta ferramenta descreve o campo antes de ser cortado nas cotas do modelo.</translation>
</message>
<message>
<source>The search settings are not used with a time field. Each estimate takes the observations near its time, and the stations' means over the rest.</source>
<translation>As opções de busca não são usadas com um campo de tempo. Cada estimativa toma as observações próximas do seu tempo, e as médias das estações no restante.</translation>
</message>
<message>
<source>Model for kriging {member}: {model}</source>
<translation>Modelo para krigar {member}: {model}</translation>
</message>
<message>
<source>The model says nothing of time. Leave it unset, fit it with the time field, or write it as in nugget(1) + space(spherical(3, 900)) * time(exponential(1, 5)).</source>
<translation>O modelo nada diz sobre o tempo. Deixe-o sem valor, ajuste-o com o campo de tempo, ou escreva-o como nugget(1) + space(spherical(3, 900)) * time(exponential(1, 5)).</translation>
</message>
<message>
<source>Of the model and the samples, one has dates and the other plain numbers as its times. Fit the model again, or give it as text if its ranges in time are in the right unit.</source>
<translation>Entre o modelo e as amostras, um tem datas como tempos e o outro simples números. Ajuste o modelo de novo, ou informe-o como texto se os alcances no tempo estiverem na unidade certa.</translation>
</message>
<message>
<source>The model was fitted without this season, so the variance may be wrong. Leave the season unset, or fit again.</source>
<translation>O modelo foi ajustado sem esta sazonalidade, portanto a variância pode estar errada. Deixe-a sem valor, ou ajuste de novo.</translation>
</message>
<message>
<source>The model in the file has been edited, so it is used as it stands, without the automatic transforms and calibration. Remove "automatic" from the file to confirm that, or fit again.</source>
<translation>O modelo do arquivo foi editado, por isso é usado como está, sem as transformações e a calibração automáticas. Remova "automatic" do arquivo para confirmar, ou ajuste de novo.</translation>
</message>
<message>
<source>The model file's automatic transforms and calibration do not suit this run's transform, trend, mean, drift or values, so its plain model is used: the one variogram model, without them. To use them, leave those as they were, or fit again.</source>
<translation>As transformações e a calibração automáticas do arquivo de modelo não servem para a transformação, tendência, média, deriva ou valores desta execução, por isso é usado o seu modelo simples: o único modelo de variograma, sem elas. Para usá-las, deixe essas opções como estavam ou ajuste de novo.</translation>
</message>
<message>
<source>The given model has straight drifts. For curved ones, leave the model unset.</source>
<translation>O modelo informado tem derivas retas. Para derivas curvas, não informe um modelo.</translation>
</message>
<message>
<source>This tool uses the plain model: one variogram model for the whole map, without the automatic run's transforms, its curved drifts and its calibrated variance.</source>
<translation>Esta ferramenta usa o modelo simples: um só modelo de variograma para todo o mapa, sem as transformações da execução automática, as suas derivas curvas nem a sua variância calibrada.</translation>
</message>
<message>
<source>The model file names no distance unit, so the {unit} is assumed. If it was fitted in another, give that as "unit" in the file.</source>
<translation>O arquivo de modelo não indica a unidade de distância, por isso supõe-se: {unit}. Se foi ajustado em outra, indique-a como "unit" no arquivo.</translation>
</message>
<message>
<source>The model's distance unit is the {unit}. The samples have no CRS, and are taken to use it too.</source>
<translation>A unidade de distância do modelo é "{unit}". As amostras não têm SRC, e supõe-se que usem a mesma.</translation>
</message>
<message>
<source>The model's distances are converted from {old} to {new}.</source>
<translation>As distâncias do modelo são convertidas de {old} para {new}.</translation>
</message>
<message>
<source>Coefficient of the drift "{name}": {value} per unit, with standard error {error}.</source>
<translation>Coeficiente da deriva "{name}": {value} por unidade, com erro padrão {error}.</translation>
</message>
<message>
<source>The model file is of a series. This run uses its variogram at any one time.</source>
<translation>O arquivo de modelo é de uma série. Esta execução usa o variograma dele em um único instante.</translation>
</message>
<message>
<source>The model was fitted with distances round barriers, and this run has none. Give the same barriers or domain, or fit again without them.</source>
<translation>O modelo foi ajustado com distâncias que contornam barreiras, e esta execução não tem nenhuma. Informe as mesmas barreiras ou o mesmo domínio, ou ajuste de novo sem eles.</translation>
</message>
<message>
<source>The model was fitted for the trend "{fitted}", but this run has "{asked}", so the variance may be wrong. Leave the trend and mean unset, or fit again.</source>
<translation>O modelo foi ajustado para a tendência "{fitted}", mas esta execução usa "{asked}", por isso a variância pode estar errada. Deixe a tendência e a média em branco, ou ajuste de novo.</translation>
</message>
<message>
<source>The model was fitted with the drift [{fitted}], but this run has [{asked}], so the variance may be wrong. Use the same drift in both.</source>
<translation>O modelo foi ajustado com a deriva [{fitted}], mas esta execução usa [{asked}], por isso a variância pode estar errada. Use a mesma deriva nos dois.</translation>
</message>
<message>
<source>The fields grow from the first to the last, as depths do.</source>
<translation>Os campos crescem do primeiro ao último, como profundidades.</translation>
</message>
<message>
<source>It is the surface before it and a thickness, which the model describes.</source>
<translation>É a superfície anterior e uma espessura, que o modelo descreve.</translation>
</message>
<message>
<source>It follows the surface before it by a factor of {slope}, and is cut off there. The model describes the rest.</source>
<translation>Acompanha a superfície anterior com um fator de {slope}, e é cortada nela. O modelo descreve o resto.</translation>
</message>
<message>
<source>In {count} of {total} holes it crosses the surface before it, by up to {most} (feature {feature}).</source>
<translation>Em {count} de {total} furos ela cruza a superfície anterior, em até {most} (feição {feature}).</translation>
</message>
<message>
<source>{found} List the fields from the top down, all as heights or all as depths.</source>
<translation>{found} Liste os campos de cima para baixo, todos como alturas ou todos como profundidades.</translation>
</message>
<message>
<source>{found} There the two are taken to touch.</source>
<translation>{found} Ali se supõe que as duas se tocam.</translation>
</message>
<message>
<source>There {rasters:is|are} {rasters} drift {rasters:raster|rasters} but {fields} drift {fields:field|fields}. Give one field for each raster, in the same order, or none.</source>
<translation>Rasters de deriva: {rasters}; campos de deriva: {fields}. Informe um campo por raster, na mesma ordem, ou nenhum.</translation>
</message>
<message>
<source>There {rasters:is|are} {rasters} drift {rasters:band|bands} but {fields} drift {fields:field|fields}. Give one field for each band, in the same order, or none.</source>
<translation>Há {rasters} bandas de deriva, mas {fields} campos de deriva. Informe um campo para cada banda, na mesma ordem, ou nenhum.</translation>
</message>
<message>
<source>There are {count} drift bands, and the limit is {limit}. Leave some out.</source>
<translation>Há {count} bandas de deriva, e o limite é {limit}. Retire algumas.</translation>
</message>
<message>
<source>Each time takes its own band of "{name}".</source>
<translation>Cada tempo usa sua própria banda de "{name}".</translation>
</message>
<message>
<source>"{name}" has no band for {count} {count:time|times} (first: {time}), which {count:is|are} left out.</source>
<translation>"{name}" não tem banda para {count} {count:momento|momentos} (primeiro: {time}), que {count:é omitido|são omitidos}.</translation>
</message>
<message>
<source>{found} Give times that it has.</source>
<translation>{found} Informe tempos que ele tenha.</translation>
</message>
<message>
<source>{count:lies|lie} outside "{name}" or on its NoData</source>
<translation>{count:fica|ficam} fora de "{name}" ou em seu NoData</translation>
</message>
<message>
<source>There {rasters:is|are} {rasters} class {rasters:raster|rasters} but {fields} class {fields:field|fields}. Give one field for each raster, in the same order, or none.</source>
<translation>Há {rasters} rasters de classes, mas {fields} campos de classes. Informe um campo para cada raster, na mesma ordem, ou nenhum.</translation>
</message>
<message>
<source>{count} drift {count:band is|bands are} the same at every sample, and so {count:has|have} no effect (first: "{name}").</source>
<translation>{count} {count:banda de deriva é igual|bandas de deriva são iguais} em todas as amostras, e não {count:tem|têm} efeito (primeira: "{name}").</translation>
</message>
<message>
<source>The drift "{name}" looks like class codes, but is used as a quantity, as if class 4 were twice class 2. If it holds classes, give it under "Class rasters" (DRIFT_CLASSES) instead.</source>
<translation>A deriva "{name}" parece ser de códigos de classe, mas é usada como grandeza, como se a classe 4 fosse o dobro da classe 2. Se contiver classes, informe-a em "Rasters de classes" (DRIFT_CLASSES).</translation>
</message>
<message>
<source>All samples have the same class of "{name}", so its effect cannot be estimated.</source>
<translation>Todas as amostras têm a mesma classe de "{name}", por isso seu efeito não pode ser estimado.</translation>
</message>
<message>
<source>At {count} {count:sample|samples}, field "{field}" and raster "{raster}" give different classes. They must use the same codes, and be listed in the same order.</source>
<translation>Em {count} amostras, o campo "{field}" e o raster "{raster}" dão classes diferentes. Eles devem usar os mesmos códigos e estar na mesma ordem.</translation>
</message>
<message>
<source>Lines beside the points describe one measured surface. They cannot be combined with classes, counts, non-detects, times, sources or a vertical coordinate. Leave either out.</source>
<translation>Linhas além dos pontos descrevem uma só superfície medida. Não podem ser combinadas com classes, contagens, não detectados, tempos, origens ou uma coordenada vertical. Remova uma das duas coisas.</translation>
</message>
<message>
<source>The lines need the drift along them. Give a raster for each drift or class field, or leave the lines out.</source>
<translation>As linhas precisam da deriva ao longo delas. Informe um raster para cada campo de deriva ou de classe, ou remova as linhas.</translation>
</message>
<message>
<source>{count} places on the lines have no drift value or lie outside the domain, and are left out.</source>
<translation>{count} lugares nas linhas não têm valor de deriva ou ficam fora do domínio, e são omitidos.</translation>
</message>
<message>
<source>have no length</source>
<translation>não têm comprimento</translation>
</message>
<message>
<source>lack a height, in Z or in a field</source>
<translation>não têm altura, em Z ou em um campo</translation>
</message>
<message>
<source>"{layer}" holds polygons, and samples are points or lines. For averages over polygons use Area-to-point kriging, or else make points with Centroids.</source>
<translation>"{layer}" contém polígonos, e as amostras são pontos ou linhas. Para médias por polígono use a Krigagem de área para ponto, ou crie pontos com Centroides.</translation>
</message>
<message>
<source>No value is chosen. Choose a value field, or take the geometry's Z.</source>
<translation>Nenhum valor foi escolhido. Escolha um campo de valor, ou use o Z da geometria.</translation>
</message>
<message>
<source>{count} {count:value is missing, and counts as a gap|values are missing, and count as gaps}.</source>
<translation>{count} {count:valor falta, e conta como falha|valores faltam, e contam como falhas}.</translation>
</message>
<message>
<source>The points of "{layer}" have no Z. Choose a vertical coordinate field.</source>
<translation>Os pontos de "{layer}" não têm Z. Escolha um campo de coordenada vertical.</translation>
</message>
<message>
<source>{count:has|have} no location</source>
<translation>não {count:tem|têm} localização</translation>
</message>
<message>
<source>{count} {count:vertex|vertices} in "{layer}" {count:lacks|lack} a coordinate, and {count:is|are} left out (first: feature {feature}).</source>
<translation>{count} {count:vértice|vértices} de "{layer}" não {count:tem|têm} uma coordenada, e {count:é omitido|são omitidos} (primeiro: feição {feature}).</translation>
</message>
<message>
<source>The {lines} {lines:line|lines} of "{layer}" {lines:has|have} {vertices} vertices. They are used as {count} {count:sample|samples}, at a spacing of about {spacing} that is closer where the lines are. {between} of these {between:lies|lie} between vertices, on lines of one value.</source>
<translation>As {lines} linhas de "{layer}" têm {vertices} vértices. Elas são usadas como {count} amostras, com espaçamento de cerca de {spacing}, menor onde as linhas estão mais próximas. Dessas, {between} ficam entre vértices, em linhas de um só valor.</translation>
</message>
<message>
<source>The spacing was widened to keep to about {limit} samples, so the finest detail is lost. To keep it, map a part at a time, or use Extract vertices.</source>
<translation>O espaçamento foi ampliado para ficar em cerca de {limit} amostras, por isso os detalhes mais finos se perdem. Para mantê-los, mapeie por partes ou use Extrair vértices.</translation>
</message>
<message>
<source>The {count} points lie on lines of one value, and are taken as contours. {kept} of them are used, spaced about as widely as the lines.</source>
<translation>Os {count} pontos estão sobre linhas de mesmo valor e são tomados como curvas de nível. São usados {kept} deles, com espaçamento parecido com o das linhas.</translation>
</message>
<message>
<source>targets</source>
<translation>feições-alvo</translation>
</message>
<message>
<source>{count} {count:sample has|samples have} the place and time of another (first: features {first} and {second}).</source>
<translation>{count} {count:amostra tem|amostras têm} o lugar e o momento de outra (primeiras: feições {first} e {second}).</translation>
</message>
<message>
<source>{count} {count:sample lies|samples lie} at the place of another (first: features {first} and {second}).</source>
<translation>{count} {count:amostra está|amostras estão} no lugar de outra (primeiras: feições {first} e {second}).</translation>
</message>
<message>
<source>{found} Remove them, or choose to average or keep them.</source>
<translation>{found} Remova-as, ou escolha usar a média delas ou mantê-las.</translation>
</message>
<message>
<source>{found} They are kept as repeated measurements.</source>
<translation>{found} Elas são mantidas como medições repetidas.</translation>
</message>
<message>
<source>{found} Each such visit takes their average.</source>
<translation>{found} Cada uma dessas visitas recebe a média delas.</translation>
</message>
<message>
<source>{found} Each place takes the average of its samples.</source>
<translation>{found} Cada local recebe a média de suas amostras.</translation>
</message>
<message>
<source>If they differ in Z, take that as the vertical coordinate.</source>
<translation>Se elas diferem em Z, use-o como coordenada vertical.</translation>
</message>
<message>
<source>The value on the outline is a quantity, and no class. Give thresholds, or leave it unset.</source>
<translation>O valor no contorno é uma quantidade, não uma classe. Informe limiares ou deixe-o sem definir.</translation>
</message>
<message>
<source>With a size field, every value must be a count: no class, no limit such as &lt;5, and no value on the outline. Leave those out, or leave the size field unset.</source>
<translation>Com um campo de tamanho, cada valor deve ser uma contagem: nem classe, nem limite como &lt;5, nem valor no contorno. Remova-os, ou deixe o campo de tamanho sem definir.</translation>
</message>
<message>
<source>{count} {count:sample is|samples are} flagged as censored but {count:has|have} no value (first: feature {feature}). Leaving {count:it|them} out biases the map. Enter {count:its limit as its|their limit as their} value.</source>
<translation>{count} {count:amostra está marcada como censurada mas não tem|amostras estão marcadas como censuradas mas não têm} valor (primeira: feição {feature}). A omissão enviesa o mapa. Digite o limite como valor.</translation>
</message>
<message>
<source>Field "{name}" is negative at feature {feature}. An error variance is 0 or more.</source>
<translation>O campo "{name}" é negativo na feição {feature}. Uma variância de erro é 0 ou mais.</translation>
</message>
<message>
<source>Censored values are inferred from their station and its neighbours without regard to time, and then count as measurements with that much error.</source>
<translation>Os valores censurados são inferidos da sua estação e das vizinhas sem considerar o tempo, e depois contam como medições com esse erro.</translation>
</message>
<message>
<source>Most places have one visit, yet lie very close to another. Each counts as a station of its own. If they are repeated visits, give each station the same coordinates in all its rows.</source>
<translation>A maioria dos locais tem uma só visita, mas fica muito perto de outro. Cada um conta como uma estação. Se forem visitas repetidas, dê a cada estação as mesmas coordenadas em todas as suas linhas.</translation>
</message>
<message>
<source>{visits} visits seem to be of {stations} {stations:station that was|stations that were} located anew each time. Each is moved to its station's middle, by at most {distance} (first: feature {feature}). If that is wrong, give each station the same coordinates in all its rows.</source>
<translation>{visits} visitas parecem ser de {stations} estações que foram localizadas de novo a cada vez. Cada uma é movida para o centro de sua estação, em no máximo {distance} (a primeira: feição {feature}). Se isso estiver errado, dê a cada estação as mesmas coordenadas em todas as suas linhas.</translation>
</message>
<message>
<source>Directions cannot be kriged over time. Leave the cycle unset, and krige their sine and their cosine as two fields.</source>
<translation>Direções não podem ser krigadas no tempo. Deixe o ciclo sem valor, e estime o seno e o cosseno delas como dois campos.</translation>
</message>
<message>
<source>Over time a drift bends only if the stations' means call for it. Leave the shape of the drifts unset.</source>
<translation>Ao longo do tempo uma deriva só se curva se as médias das estações o justificarem. Deixe a forma das derivas sem valor.</translation>
</message>
<message>
<source>A value on the outline cannot be combined with time. Leave it unset, or add places on the outline to the samples of each time.</source>
<translation>Um valor no contorno não pode ser combinado com o tempo. Deixe-o sem valor, ou acrescente locais do contorno às amostras de cada tempo.</translation>
</message>
<message>
<source>Blocks: {grid}. Each is the mean of {count} by {count} points, at least half of which must have a value.</source>
<translation>Blocos: {grid}. Cada um é a média de {count} por {count} pontos, dos quais pelo menos metade deve ter valor.</translation>
</message>
<message>
<source>A map has either levels or times. Leave one of them unset.</source>
<translation>Um mapa tem níveis ou tempos, mas não ambos. Deixe um deles sem valor.</translation>
</message>
<message>
<source>cells</source>
<translation>células</translation>
</message>
<message>
<source>level {level}</source>
<translation>nível {level}</translation>
</message>
<message>
<source>The samples have a vertical coordinate, from {low} to {high}. Give the levels to map, at most {limit}.</source>
<translation>As amostras têm coordenada vertical, de {low} a {high}. Informe os níveis a mapear, no máximo {limit}.</translation>
</message>
<message>
<source>Each estimate is the mean of a block {size} wide, from {count} {count:point|points}.</source>
<translation>Cada estimativa é a média de um bloco com {size} de largura, a partir de {count} pontos.</translation>
</message>
<message>
<source>A block height needs a block size and a vertical coordinate.</source>
<translation>A altura do bloco exige um tamanho de bloco e uma coordenada vertical.</translation>
</message>
<message>
<source>A block holds about {count} samples, but only the {most} nearest its centre are used. Raise the number of samples, or krige to polygons.</source>
<translation>Um bloco contém cerca de {count} amostras, mas só as {most} mais próximas do centro são usadas. Aumente o número de amostras, ou faça a krigagem em polígonos.</translation>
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
<translation>As amostras não permitem distinguir as {count} derivas, por isso cada uma é ponderada pelo quanto explica.</translation>
</message>
<message>
<source>{count} drifts are many for {samples} samples, and some will fit by chance. Set "Drift bands" (DRIFT_BANDS) to all, which finds those that matter.</source>
<translation>{count} derivas são muitas para {samples} amostras, e algumas se ajustarão por acaso. Escolha todas em "Bandas de deriva" (DRIFT_BANDS), que encontra as que importam.</translation>
</message>
<message>
<source>The model was fitted to the field "{fitted}", but this run has "{asked}". Unless they are the same variable in the same unit, the results are wrong: clear the model file, or fit again.</source>
<translation>O modelo foi ajustado ao campo "{fitted}", mas esta execução tem "{asked}". A menos que sejam a mesma variável na mesma unidade, os resultados estão errados: remova o arquivo de modelo, ou ajuste de novo.</translation>
</message>
<message>
<source>The bounds are those of the model file: {lower} and {upper}.</source>
<translation>As cotas são as do arquivo de modelo: {lower} e {upper}.</translation>
</message>
<message>
<source>The model was fitted for the transform "{fitted}", but this run has "{asked}". Leave the transform unset, or fit the model again.</source>
<translation>O modelo foi ajustado para a transformação "{fitted}", mas esta execução usa "{asked}". Deixe a transformação em branco, ou ajuste o modelo de novo.</translation>
</message>
<message>
<source>Field "{field}" has {count} values beyond the bounds (first: {value} at feature {feature}). Correct those values, or widen the bounds.</source>
<translation>O campo "{field}" tem {count} valores fora das cotas (primeiro: {value} na feição {feature}). Corrija esses valores, ou amplie as cotas.</translation>
</message>
<message>
<source>Field "{field}" has {count} values below 0 (first: feature {feature}), which have no square root. Choose the normal-score transform, or remove those features.</source>
<translation>O campo "{field}" tem {count} valores abaixo de 0 (primeiro: feição {feature}), que não têm raiz quadrada. Escolha a transformação por escore normal, ou remova essas feições.</translation>
</message>
<message>
<source>Field "{field}" has {count} values at or below 0 (first: feature {feature}), and this transform needs positive values. Choose the normal-score transform, or remove those features.</source>
<translation>O campo "{field}" tem {count} valores menores ou iguais a 0 (primeiro: feição {feature}), e esta transformação exige valores positivos. Escolha a transformação por escore normal, ou remova essas feições.</translation>
</message>
<message>
<source>The value on the outline lies beyond the bounds, or the transform cannot take it, as a logarithm cannot take 0. Change that value, or leave the bounds or the transform unset.</source>
<translation>O valor no contorno fica fora das cotas, ou a transformação não o admite, como um logaritmo não admite 0. Altere esse valor, ou deixe sem definir as cotas ou a transformação.</translation>
</message>
<message>
<source>"{layer}" has no features. Check its filter and selection.</source>
<translation>"{layer}" não tem feições. Verifique seu filtro e sua seleção.</translation>
</message>
<message>
<source>{count} {count:target has|targets have} no location, and so no estimate.</source>
<translation>{count} {count:alvo não tem|alvos não têm} localização, e portanto nem estimativa.</translation>
</message>
<message>
<source>The targets are not points, so the block size is not used.</source>
<translation>Os alvos não são pontos, então o tamanho do bloco não é usado.</translation>
</message>
<message>
<source>In 3D, lines and polygons need the vertical coordinate field as their level.</source>
<translation>Em 3D, linhas e polígonos precisam do campo de coordenada vertical como nível.</translation>
</message>
<message>
<source>{count} {count:polygon lies|polygons lie} partly outside a drift raster or on its NoData. {count:Its estimate is for the rest of its|Their estimates are for the rest of their} area.</source>
<translation>{count} {count:polígono fica|polígonos ficam} em parte fora de um raster de deriva ou em seu NoData. A estimativa vale para o resto da área.</translation>
</message>
<message>
<source>{count} {count:polygon lies|polygons lie} partly where no path leads. {count:Its estimate is for the rest of its|Their estimates are for the rest of their} area.</source>
<translation>{count} {count:polígono fica|polígonos ficam} em parte onde nenhum caminho chega. A estimativa vale para o resto da área.</translation>
</message>
<message>
<source>"{layer}" has no field "{name}" to give the classes. Add that field, or give a class raster.</source>
<translation>"{layer}" não tem um campo "{name}" que dê as classes. Adicione esse campo, ou informe um raster de classes.</translation>
</message>
<message>
<source>"{layer}" has no field "{name}" to give the drift. Add that field, or give a drift raster.</source>
<translation>"{layer}" não tem o campo "{name}" para fornecer a deriva. Adicione esse campo, ou informe um raster de deriva.</translation>
</message>
<message>
<source>"{layer}" has no field "{name}" to give the time of each feature. Add that field. For a map of every time, use Kriging over time.</source>
<translation>"{layer}" não tem um campo "{name}" que dê o tempo de cada feição. Acrescente esse campo. Para um mapa de cada tempo, use Krigagem no tempo.</translation>
</message>
<message>
<source>Field "{name}" holds dates in the samples, but none in "{layer}". Give both dates.</source>
<translation>O campo "{name}" contém datas nas amostras, mas não em "{layer}". Dê datas a ambos.</translation>
</message>
<message>
<source>Field "{name}" holds numbers in the samples, but none in "{layer}". Give both numbers.</source>
<translation>O campo "{name}" contém números nas amostras, mas não em "{layer}". Dê números a ambos.</translation>
</message>
<message>
<source>{count} {count:feature|features} of "{layer}" {count:has|have} no time, and so no estimate (first: feature {feature}).</source>
<translation>{count} {count:feição|feições} de "{layer}" não {count:tem|têm} tempo, e portanto nem estimativa (primeira: feição {feature}).</translation>
</message>
<message>
<source>There are over {limit} times to map. Give fewer as "Times to map" (TIMES), such as {first} to {last} by {step}.</source>
<translation>Há mais de {limit} tempos a mapear. Informe menos em "Tempos a mapear" (TIMES), como {first} to {last} by {step}.</translation>
</message>
<message>
<source>{count} {count:time lies|times lie} outside the record, which runs from {first} to {last}. Estimates there fall back to the usual value of each place.</source>
<translation>{count} {count:momento fica|momentos ficam} fora do registro, que vai de {first} a {last}. Ali as estimativas voltam ao valor usual de cada lugar.</translation>
</message>
<message>
<source>{tested} of the {count} samples are tested. For {buffered} of them, the neighbours within up to {radius} are withheld too. Each is kriged from the samples all round it, whatever the search.</source>
<translation>São testadas {tested} das {count} amostras. Em {buffered} delas, as vizinhas a até {radius} também são retidas. Cada uma é krigada com as amostras ao seu redor, qualquer que seja a busca.</translation>
</message>
<message>
<source>{tested} of the {count} samples are tested. They are as far from each other as the map is from them, so each is withheld alone. It is kriged from the samples all round it, whatever the search.</source>
<translation>São testadas {tested} das {count} amostras. Elas distam entre si tanto quanto o mapa dista delas, por isso cada uma é retirada sozinha. Ela é krigada com as amostras de todo o seu entorno, seja qual for a busca.</translation>
</message>
<message>
<source>Leaving out one point of a line would understate the map's errors, so the samples are tested as far from the others as the map is.</source>
<translation>Deixar de fora um só ponto de uma linha subestimaria os erros do mapa, por isso as amostras são testadas tão longe das outras quanto o mapa está.</translation>
</message>
<message>
<source>Each fold withholds whole lines. That doubles the gaps, so the map is better than these scores.</source>
<translation>Cada partição retira linhas inteiras. Isso dobra os vazios, por isso o mapa é melhor que estes resultados.</translation>
</message>
<message>
<source>The lines are too few or too short to be withheld whole, so blocks of them are.</source>
<translation>As linhas são poucas ou curtas demais para serem retiradas inteiras, por isso são retiradas em blocos.</translation>
</message>
<message>
<source>One station cannot be withheld, so gaps in time are tested.</source>
<translation>Uma única estação não pode ser retirada, portanto são testadas falhas no tempo.</translation>
</message>
<message>
<source>With a time field, each station is withheld without its neighbours being so. For clustered stations, choose spatial blocks.</source>
<translation>Com um campo de tempo, cada estação é retirada sem as vizinhas. Para estações agrupadas, escolha blocos espaciais.</translation>
</message>
<message>
<source>Runs of {count} visits were withheld from one station at a time. That tells how well gaps in a record are filled. It flatters the map, whose cells have no record.</source>
<translation>Foram retiradas sequências de {count} visitas de uma estação por vez. Isso diz quão bem as falhas de um registro são preenchidas. Favorece o mapa, cujas células não têm registro.</translation>
</message>
<message>
<source>Test samples at a station tell how well gaps are filled, and those elsewhere how good the map is.</source>
<translation>As amostras de teste em uma estação dizem quão bem as falhas são preenchidas, e as demais quão bom é o mapa.</translation>
</message>
<message>
<source>Whole stations were withheld, with all their times. That tells how good the map is at a place without a station. For how well gaps in a record are filled, choose gaps in time.</source>
<translation>Foram retiradas estações inteiras, com todos os seus tempos. Isso diz quão bom é o mapa em um local sem estação. Para saber quão bem as falhas de um registro são preenchidas, escolha falhas no tempo.</translation>
</message>
<message>
<source>The thickness raster has no value in {count} {count:cell|cells}, which {count:adds|add} nothing to the volumes and masses.</source>
<translation>O raster de espessura não tem valor em {count} {count:célula|células}, que não {count:acrescenta|acrescentam} nada aos volumes e massas.</translation>
</message>
<message>
<source>The thickness raster "{name}" has values below 0, such as {value}. Correct them, or declare them as NoData.</source>
<translation>O raster de espessura "{name}" tem valores abaixo de 0, como {value}. Corrija-os, ou declare-os como NoData.</translation>
</message>
<message>
<source>{count} {count:zone holds|zones hold} no simulated cell, and so {count:has|have} no statistics.</source>
<translation>{count} {count:zona não contém|zonas não contêm} nenhuma célula simulada, e não {count:tem|têm} estatísticas.</translation>
</message>
<message>
<source>{count} {count:zone reaches|zones reach} past the extent, the mask or the drift. The statistics are for the simulated part alone.</source>
<translation>{count} {count:zona ultrapassa|zonas ultrapassam} a extensão, a máscara ou a deriva. As estatísticas são só da parte simulada.</translation>
</message>
<message>
<source>Distance ({unit})</source>
<translation>Distância ({unit})</translation>
</message>
<message>
<source>Same time</source>
<translation>Mesmo tempo</translation>
</message>
<message>
<source>Same station</source>
<translation>Mesma estação</translation>
</message>
<message>
<source>Time lag (days)</source>
<translation>Passo de tempo (dias)</translation>
</message>
<message>
<source>Time lag</source>
<translation>Passo de tempo</translation>
</message>
<message>
<source>95% interval</source>
<translation>Intervalo de 95%</translation>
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
<translation>Correlação</translation>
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
<translation>Todas as direções</translation>
</message>
<message>
<source>Azimuth {a}°</source>
<translation>Azimute {a}°</translation>
</message>
<message>
<source>{direction}, dip {dip}°</source>
<translation>{direction}, mergulho {dip}°</translation>
</message>
<message>
<source>Averages need a model of the values themselves, without a transform.</source>
<translation>Médias exigem um modelo dos próprios valores, sem transformação.</translation>
</message>
<message>
<source>A nugget averages out of a polygon. Give a model with a range.</source>
<translation>O efeito pepita desaparece na média de um polígono. Informe um modelo com alcance.</translation>
</message>
<message>
<source>Area-to-point kriging</source>
<translation>Krigagem de área para ponto</translation>
</message>
<message>
<source>polygons,downscaling,disaggregation,deconvolution,averages,areal</source>
<translation>polígonos,redução de escala,downscaling,desagregação,deconvolução,médias,área</translation>
</message>
<message>
<source>Turns values that are averages over polygons into a smooth raster, with its variance.

Use it for rates by district, or for means by field or by coarse cell. The raster averages back to each polygon's value. Divide totals by their areas first, or for cases among people give the size field. Without a model, that of point values is derived from the averages, and the variance is calibrated on withheld polygons.</source>
<translation>Converte valores que são médias de polígonos em um raster suave, com sua variância.

Use-o para taxas por distrito, ou médias por talhão ou por célula grossa. O raster reproduz em média o valor de cada polígono. Divida antes os totais por suas áreas ou, para casos entre pessoas, informe o campo de tamanho. Sem modelo, o dos valores pontuais é deduzido das médias, e a variância é calibrada com polígonos retidos.</translation>
</message>
<message>
<source>Polygons</source>
<translation>Polígonos</translation>
</message>
<message>
<source>Each holds the average over its area.</source>
<translation>Cada um contém a média de sua área.</translation>
</message>
<message>
<source>The average, as numbers or as text that holds numbers.</source>
<translation>A média, como números ou como texto que contém números.</translation>
</message>
<message>
<source>Point samples</source>
<translation>Amostras pontuais</translation>
</message>
<message>
<source>Measurements of the same variable at points. The map honours these too.</source>
<translation>Medições da mesma variável em pontos. O mapa também as respeita.</translation>
</message>
<message>
<source>Value field of the point samples</source>
<translation>Campo de valores das amostras pontuais</translation>
</message>
<message>
<source>Unset, the field that is named like the polygons' value field.</source>
<translation>Se não definido, o campo com o mesmo nome do campo de valores dos polígonos.</translation>
</message>
<message>
<source>Downscale a raster</source>
<translation>Refinar um raster</translation>
</message>
<message>
<source>disaggregation,area-to-point,resample,climate,coarse,sharpen,DEM</source>
<translation>desagregação,redução de escala,área para ponto,reamostrar,clima,grosso,MDE</translation>
</message>
<message>
<source>Turns a coarse raster into a fine one that follows a DEM or other drifts, with its variance.

Use it for a climate model's or a satellite's cells. Each is taken as the mean over its ground, and the fine cells average back to it. The map has the cells of the first drift, unless you give others. Without a drift it is a smooth surface.</source>
<translation>Converte um raster grosso em um fino que acompanha um MDE ou outras derivas, com sua variância.

Use-o para as células de um modelo climático ou de um satélite. Cada uma é tomada como a média de seu terreno, e as células finas a reproduzem em média. O mapa tem as células da primeira deriva, a menos que você informe outras. Sem deriva é uma superfície suave.</translation>
</message>
<message>
<source>Coarse raster</source>
<translation>Raster grosso</translation>
</message>
<message>
<source>Each cell of its first band holds a mean.</source>
<translation>Cada célula de sua primeira banda contém uma média.</translation>
</message>
<message>
<source>The method is area-to-point kriging, which spreads each area's mean over it.</source>
<translation>O método é a krigagem de área para ponto, que distribui a média de cada área sobre ela.</translation>
</message>
<message>
<source>Cokriging</source>
<translation>Cokrigagem</translation>
</message>
<message>
<source>secondary,covariate,cross-variogram,coregionalization,multivariate</source>
<translation>secundária,covariável,variograma cruzado,corregionalização,multivariada</translation>
</message>
<message>
<source>Maps a variable with the help of related ones that were sampled more densely.

Use it when a cheap measurement goes with a costly one. If the helper is a raster, use it as a drift in Kriging instead.

The model is fitted automatically. To type one, give the variable's, each secondary one's, then each pair's, with semicolons between: spherical(0.6, 900); spherical(0.5, 900); spherical(0.4, 900).</source>
<translation>Mapeia uma variável com a ajuda de outras relacionadas, amostradas mais densamente.

Use quando uma medição barata acompanha uma cara. Se a variável auxiliar for um raster, use-a como deriva em Krigagem.

O modelo é ajustado automaticamente. Para digitar um, informe o da variável, o de cada secundária e depois o de cada par, separados por ponto e vírgula: spherical(0.6, 900); spherical(0.5, 900); spherical(0.4, 900).</translation>
</message>
<message>
<source>Secondary samples</source>
<translation>Amostras secundárias</translation>
</message>
<message>
<source>Points at the same or other places. It may be the layer of the samples.</source>
<translation>Pontos nos mesmos locais ou em outros. Pode ser a camada das amostras.</translation>
</message>
<message>
<source>Secondary fields</source>
<translation>Campos secundários</translation>
</message>
<message>
<source>Up to 5 related variables. They take the same transform and trend, but no drift.</source>
<translation>Até 5 variáveis relacionadas. Elas recebem a mesma transformação e tendência, mas nenhuma deriva.</translation>
</message>
<message>
<source>Choose 1 to {limit} secondary fields.</source>
<translation>Escolha de 1 a {limit} campos secundários.</translation>
</message>
<message>
<source>Cokriging cannot keep repeated measurements. Average them.</source>
<translation>A cokrigagem não pode manter medições repetidas. Use a média delas.</translation>
</message>
<message>
<source>The method is cokriging, a weighted average of the nearby samples of it and of {others}.</source>
<translation>O método é a cokrigagem, uma média ponderada das amostras próximas dela e de {others}.</translation>
</message>
<message>
<source>"{name}" has values that the transform cannot take, so it is used as it is.</source>
<translation>"{name}" tem valores que a transformação não aceita, por isso é usado como está.</translation>
</message>
<message>
<source>The model was fitted to all variables together, by likelihood.</source>
<translation>O modelo foi ajustado a todas as variáveis em conjunto, por verossimilhança.</translation>
</message>
<message>
<source>The secondary variables' averages are taken as their known means.</source>
<translation>As médias amostrais das variáveis secundárias são tomadas como suas médias conhecidas.</translation>
</message>
<message>
<source>Under the model, "{first}" and "{second}" have a correlation of {correlation}.</source>
<translation>Segundo o modelo, "{first}" e "{second}" têm correlação de {correlation}.</translation>
</message>
<message>
<source>Variables</source>
<translation>Variáveis</translation>
</message>
<message>
<source>Variograms and cross-variograms, with the model. Variables that share few places show their cross-covariance instead.</source>
<translation>Variogramas e variogramas cruzados, com o modelo. Para variáveis com poucos locais em comum, mostra-se a covariância cruzada.</translation>
</message>
<message>
<source>Did the secondary variables help?</source>
<translation>As variáveis secundárias ajudaram?</translation>
</message>
<message>
<source>Kriging alone</source>
<translation>Só krigagem</translation>
</message>
<message>
<source>Cokriging where the secondary variables were measured</source>
<translation>Cokrigagem onde as variáveis secundárias foram medidas</translation>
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
<translation>Proporção dentro do intervalo de 95%</translation>
</message>
<message>
<source>CRPS</source>
<translation>CRPS</translation>
</message>
<message>
<source>{count} samples were withheld, a tenth of all at a time. Secondary samples at their places were withheld too, since a cell of the map has none. The model has seen all samples, so the scores of cokriging are slightly optimistic. These tests use the model's own variance, without any calibration.</source>
<translation>Foram retiradas {count} amostras, um décimo do total por vez. As amostras secundárias dos mesmos locais também foram retiradas, pois uma célula do mapa não tem nenhuma. O modelo viu todas as amostras, o que favorece um pouco a cokrigagem. Estes testes usam a variância do próprio modelo, sem calibração.</translation>
</message>
<message>
<source>Thiessen, inverse distance or spline</source>
<translation>Thiessen, inverso da distância ou spline</translation>
</message>
<message>
<source>IDW,Voronoi,nearest neighbour,thin-plate spline,interpolation,deterministic</source>
<translation>IDW,Voronoi,vizinho mais próximo,spline de placa fina,interpolação,determinístico</translation>
</message>
<message>
<source>Maps a variable without a model, and without an error.

Use it where a standard asks for one of these methods, or to compare with kriging. The mean of a Thiessen map within a mask is the area-weighted mean of the samples, as used for a catchment's rainfall.</source>
<translation>Mapeia uma variável sem modelo e sem estimar o erro.

Use quando uma norma exigir um destes métodos, ou para comparar com a krigagem. A média de um mapa de Thiessen dentro de uma máscara é a média das amostras ponderada pela área, como se usa para a chuva de uma bacia.</translation>
</message>
<message>
<source>Thiessen gives each cell its nearest sample. The spline is the smoothest surface through the samples, and can overshoot them.</source>
<translation>Thiessen dá a cada célula o valor da amostra mais próxima. A spline é a superfície mais suave que passa pelas amostras, e pode ultrapassar seus valores.</translation>
</message>
<message>
<source>Power</source>
<translation>Potência</translation>
</message>
<message>
<source>For inverse distance: higher favours the nearest.</source>
<translation>Para o inverso da distância: valores maiores favorecem as mais próximas.</translation>
</message>
<message>
<source>The interpolated map.</source>
<translation>O mapa interpolado.</translation>
</message>
<message>
<source>Thiessen polygons</source>
<translation>Polígonos de Thiessen</translation>
</message>
<message>
<source>Each sample's part of the map or the mask, with its area and its share of the whole as its weight.</source>
<translation>A parte do mapa ou da máscara de cada amostra, com a sua área e, como peso, a sua fração do todo.</translation>
</message>
<message>
<source>Area-weighted mean</source>
<translation>Média ponderada pela área</translation>
</message>
<message>
<source>A spline cannot pass through repeated measurements. Average them.</source>
<translation>Uma spline não pode passar por medições repetidas. Use a média delas.</translation>
</message>
<message>
<source>Method: {name}.</source>
<translation>Método: {name}.</translation>
</message>
<message>
<source>Each cell uses its nearest {count} samples.</source>
<translation>Cada célula usa as {count} amostras mais próximas.</translation>
</message>
<message>
<source>The area-weighted mean of the map is {mean}.</source>
<translation>A média do mapa ponderada pela área é {mean}.</translation>
</message>
<message>
<source>{count} {count:sample is|samples are} nearest to no part of the map, and {count:gets|get} no polygon.</source>
<translation>{count} {count:amostra não é a mais próxima|amostras não são as mais próximas} de nenhuma parte do mapa, e não {count:recebe|recebem} polígono.</translation>
</message>
<message>
<source>{name} Thiessen polygons</source>
<translation>Polígonos de Thiessen de {name}</translation>
</message>
<message>
<source>The method is {name}, which states no error. Compare methods tests it against kriging.</source>
<translation>O método é {name}, que não informa erro. Comparar métodos o testa contra a krigagem.</translation>
</message>
<message>
<source>The Thiessen polygons could not be built. Some samples may nearly coincide: merge those, or skip this output.</source>
<translation>Não foi possível construir os polígonos de Thiessen. Algumas amostras podem quase coincidir: junte-as, ou ignore esta saída.</translation>
</message>
<message>
<source>The map is too large for Thiessen polygons in one projection. Give a smaller extent, or skip this output.</source>
<translation>O mapa é grande demais para polígonos de Thiessen em uma só projeção. Informe uma extensão menor, ou ignore esta saída.</translation>
</message>
<message>
<source>Each sample stands for the ground that is nearest to it. Weighted by those areas, the mean of the {count} {count:sample|samples} is {mean}.</source>
<translation>Cada amostra representa o terreno mais próximo dela. Ponderada por essas áreas, a média das {count} amostras é {mean}.</translation>
</message>
<message>
<source>The polygons, each with its share of the area if they are few.</source>
<translation>Os polígonos, cada um com a sua fração da área se forem poucos.</translation>
</message>
<message>
<source>Areas are in {unit} squared.</source>
<translation>As áreas estão em {unit} ao quadrado.</translation>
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
<translation>Krigagem fatorial</translation>
</message>
<message>
<source>components,filter,scales,nested,regional,local,anomaly,background</source>
<translation>componentes,filtro,escalas,aninhado,regional,local,anomalia,fundo,background</translation>
</message>
<message>
<source>Splits a kriged map into the mean and a component for each structure of the model.

Use it to tell local anomalies from the regional background. The bands add up to the kriging estimate. Without a model, a nugget, a short range and a long range are fitted. The nugget's component is 0 except at the samples.</source>
<translation>Decompõe um mapa krigado na média e em um componente para cada estrutura do modelo.

Use para distinguir anomalias locais do fundo regional. A soma das bandas é a estimativa da krigagem. Sem um modelo, ajustam-se um efeito pepita, um alcance curto e um longo. O componente do efeito pepita é 0, exceto nas amostras.</translation>
</message>
<message>
<source>Components</source>
<translation>Componentes</translation>
</message>
<message>
<source>The mean, then a band for each structure.</source>
<translation>A média e, depois, uma banda para cada estrutura.</translation>
</message>
<message>
<source>The components are of the transformed values, and add up to those.</source>
<translation>Os componentes são dos valores transformados, e sua soma dá esses valores.</translation>
</message>
<message>
<source>{name} components</source>
<translation>Componentes de {name}</translation>
</message>
<message>
<source>The estimate is split into the mean and {count} {count:component|components}, each of one scale.</source>
<translation>A estimativa é dividida na média e em {count} {count:componente|componentes}, cada um de uma escala.</translation>
</message>
<message>
<source>Indicator kriging</source>
<translation>Krigagem indicadora</translation>
</message>
<message>
<source>probability,threshold,exceedance,classes,categories,soil type,facies</source>
<translation>probabilidade,limiar,excedência,classes,categorias,tipo de solo,fácies,indicatriz,indicativa</translation>
</message>
<message>
<source>Maps the probability of exceeding each threshold, or of belonging to each class.

Use it for categories such as soil types, or for values that no transform makes normal, such as many below a detection limit. Without thresholds, each distinct value of the field is a class. Each threshold or class gets its own automatic model, unless you give one for all.</source>
<translation>Mapeia a probabilidade de exceder cada limiar, ou de pertencer a cada classe.

Use para categorias, como tipos de solo, ou para valores que nenhuma transformação torna normais, como quando há muitos abaixo de um limite de detecção. Sem limiares, cada valor distinto do campo é uma classe. Cada limiar ou classe recebe seu próprio modelo automático, a menos que você informe um para todos.</translation>
</message>
<message>
<source>Thresholds</source>
<translation>Limiares</translation>
</message>
<message>
<source>Such as 200,500,1000. Unset, the field holds classes.</source>
<translation>Por exemplo, 200,500,1000. Se não definidos, o campo contém classes.</translation>
</message>
<message>
<source>A band for each threshold or class.</source>
<translation>Uma banda para cada limiar ou classe.</translation>
</message>
<message>
<source>Likeliest class</source>
<translation>Classe mais provável</translation>
</message>
<message>
<source>The number of the likeliest class, from 1. With thresholds, the classes are the intervals below, between and above them.</source>
<translation>O número da classe mais provável, a partir de 1. Com limiares, as classes são os intervalos abaixo deles, entre eles e acima deles.</translation>
</message>
<message>
<source>{name} probability</source>
<translation>Probabilidade de {name}</translation>
</message>
<message>
<source>{name} likeliest class</source>
<translation>Classe mais provável de {name}</translation>
</message>
<message>
<source>The commonest class is "{name}", with about {share} of the map.</source>
<translation>A classe mais comum é "{name}", com cerca de {share} do mapa.</translation>
</message>
<message>
<source>About {share} of the map exceeds {threshold}.</source>
<translation>Cerca de {share} do mapa excede {threshold}.</translation>
</message>
<message>
<source>Band</source>
<translation>Banda</translation>
</message>
<message>
<source>Share of the samples</source>
<translation>Proporção das amostras</translation>
</message>
<message>
<source>Share of the map</source>
<translation>Proporção do mapa</translation>
</message>
<message>
<source>Indicators know only on which side of a threshold each sample lies. By the model of Kriging and Totals, which uses the values themselves, it is {share}.</source>
<translation>Os indicadores só sabem de que lado de um limiar está cada amostra. Pelo modelo de Krigagem e Totais, que usa os próprios valores, é {share}.</translation>
</message>
<message>
<source>Beside Kriging</source>
<translation>Ao lado de Krigagem</translation>
</message>
<message>
<source>Share of the map over it</source>
<translation>Proporção do mapa acima</translation>
</message>
<message>
<source>The same by Kriging</source>
<translation>A mesma por Krigagem</translation>
</message>
<message>
<source>Kriging</source>
<translation>Krigagem</translation>
</message>
<message>
<source>ordinary kriging,simple kriging,universal kriging,external drift,regression kriging,block kriging,DEM,interpolation,raster,surface,variance,probability</source>
<translation>krigagem ordinária,krigagem simples,krigagem universal,deriva externa,krigagem com regressão,krigagem de blocos,MDE,interpolação,raster,superfície,variância,probabilidade,kriging</translation>
</message>
<message>
<source>Maps a variable from samples, with the error of every cell.

Choose the samples and a field, and run: the model and any transform are chosen automatically, and the error is calibrated on withheld samples. Add a drift raster if the variable follows one, as temperature follows a DEM.

It is ordinary kriging by default, simple kriging with a known mean, universal kriging with a trend, and kriging with external drift with a drift raster.</source>
<translation>Mapeia uma variável a partir de amostras, com o erro de cada célula.

Escolha as amostras e um campo, e execute: o modelo e qualquer transformação são escolhidos automaticamente, e o erro é calibrado com amostras retidas. Acrescente um raster de deriva se a variável seguir um, como a temperatura segue um MDE.

É krigagem ordinária por padrão, krigagem simples com uma média conhecida, krigagem universal com uma tendência e krigagem com deriva externa com um raster de deriva.</translation>
</message>
<message>
<source>Kriging of change</source>
<translation>Krigagem da mudança</translation>
</message>
<message>
<source>difference,before,after,campaigns,dates,rise,fall,drawdown,monitoring,paired</source>
<translation>diferença,antes,depois,campanhas,datas,aumento,queda,rebaixamento,monitoramento,pareado</translation>
</message>
<message>
<source>Maps the change between two campaigns or dates, with its error and the probability of a rise.

Use it instead of subtracting two maps, which overstates the error. Give two fields, two layers, or a time field and two dates. Places that were sampled only once count too. A model, trend or known mean that you give is that of the change.</source>
<translation>Mapeia a mudança entre duas campanhas ou datas, com seu erro e a probabilidade de um aumento.

Use-o em vez de subtrair dois mapas, o que exagera o erro. Informe dois campos, duas camadas, ou um campo de tempo e duas datas. Os lugares amostrados uma só vez também contam. Um modelo, tendência ou média conhecida que você informar é o da mudança.</translation>
</message>
<message>
<source>Later samples</source>
<translation>Amostras posteriores</translation>
</message>
<message>
<source>The second campaign, at the same or other places. Unset, the first layer holds both.</source>
<translation>A segunda campanha, nos mesmos lugares ou em outros. Se não definida, a primeira camada contém ambas.</translation>
</message>
<message>
<source>Later value field</source>
<translation>Campo de valor posterior</translation>
</message>
<message>
<source>Unset, it has the name of the value field. To pick another field of the first layer here, choose that layer as the later samples too.</source>
<translation>Se não definido, tem o nome do campo de valor. Para escolher aqui outro campo da primeira camada, escolha essa camada também como amostras posteriores.</translation>
</message>
<message>
<source>With a time field: a time such as 2021-03-04, which takes the round of visits about then, or a period such as 2021-03-01 to 2021-05-31. Unset, the first time.</source>
<translation>Com um campo de tempo: um momento como 2021-03-04, que toma a rodada de visitas de então, ou um período como 2021-03-01 to 2021-05-31. Se não definido, o primeiro momento.</translation>
</message>
<message>
<source>The later time or period. Unset, the last time.</source>
<translation>O momento ou período posterior. Se não definido, o último momento.</translation>
</message>
<message>
<source>Change</source>
<translation>Mudança</translation>
</message>
<message>
<source>Later less earlier, in the data's units.</source>
<translation>O posterior menos o anterior, na unidade dos dados.</translation>
</message>
<message>
<source>The expected squared error of each cell's change.</source>
<translation>O erro quadrático esperado da mudança de cada célula.</translation>
</message>
<message>
<source>Probability of a rise</source>
<translation>Probabilidade de aumento</translation>
</message>
<message>
<source>Near 1 where the variable has surely risen, and near 0 where it surely has not.</source>
<translation>Perto de 1 onde a variável certamente subiu, e perto de 0 onde certamente não.</translation>
</message>
<message>
<source>Give either the later values, as a field or a layer, or a time field with the times before and after.</source>
<translation>Informe ou os valores posteriores, como campo ou camada, ou um campo de tempo com os momentos antes e depois.</translation>
</message>
<message>
<source>A change takes no value on the outline. Leave it unset.</source>
<translation>Uma mudança não aceita valor no contorno. Deixe-o sem definir.</translation>
</message>
<message>
<source>Change: {name}</source>
<translation>Mudança: {name}</translation>
</message>
<message>
<source>Variance of the change: {name}</source>
<translation>Variância da mudança: {name}</translation>
</message>
<message>
<source>Probability of a rise: {name}</source>
<translation>Probabilidade de aumento: {name}</translation>
</message>
<message>
<source>From {before} to {after}, {name} changed by {signed} on average, which is within the margin of error of ± {margin}.</source>
<translation>De {before} a {after}, {name} mudou {signed} em média, o que está dentro da margem de erro de ± {margin}.</translation>
</message>
<message>
<source>From {before} to {after}, {name} rose by {size} on average, give or take {margin}.</source>
<translation>De {before} a {after}, {name} subiu {size} em média, com margem de {margin}.</translation>
</message>
<message>
<source>From {before} to {after}, {name} fell by {size} on average, give or take {margin}.</source>
<translation>De {before} a {after}, {name} caiu {size} em média, com margem de {margin}.</translation>
</message>
<message>
<source>the value</source>
<translation>o valor</translation>
</message>
<message>
<source>It clearly rose on {risen} of the mapped area, and clearly fell on {fallen}. Clearly means with a probability of 95% or more, and the margin holds nine times in ten.</source>
<translation>Subiu claramente em {risen} da área mapeada, e caiu claramente em {fallen}. Claramente significa com probabilidade de 95% ou mais, e a margem vale nove vezes em dez.</translation>
</message>
<message>
<source>From place to place, the change runs {span}.</source>
<translation>Conforme o lugar, a mudança vai {span}.</translation>
</message>
<message>
<source>Kriging to features</source>
<translation>Krigagem em feições</translation>
</message>
<message>
<source>ordinary kriging,points,polygons,block kriging,areal mean,catchment,DEM</source>
<translation>krigagem ordinária,pontos,polígonos,krigagem de blocos,média na área,bacia,MDE</translation>
</message>
<message>
<source>Estimates a variable at points, or its mean over lines or polygons, with the variance.

Use it for sites without a measurement, or for the mean of a parcel or catchment. The targets keep their fields, and gain estimate and variance.</source>
<translation>Estima uma variável em pontos, ou sua média em linhas ou polígonos, com a variância.

Use-o para locais sem medição, ou para a média de uma parcela ou bacia. Os alvos mantêm seus campos, e ganham estimate e variance.</translation>
</message>
<message>
<source>Targets</source>
<translation>Feições-alvo</translation>
</message>
<message>
<source>Points, lines or polygons. Without drift rasters, they need fields named as the samples' drift fields. With a time field, they need that too.</source>
<translation>Pontos, linhas ou polígonos. Sem rasters de deriva, precisam de campos com os nomes dos campos de deriva das amostras. Com um campo de tempo, precisam dele também.</translation>
</message>
<message>
<source>Adds the field exceedance: the probability of being above it.</source>
<translation>Acrescenta o campo exceedance: a probabilidade de ultrapassá-lo.</translation>
</message>
<message>
<source>Up to 100 probabilities. 0.05,0.5,0.975 adds the fields q5, q50 and q97_5.</source>
<translation>Até 100 probabilidades. 0.05,0.5,0.975 acrescenta os campos q5, q50 e q97_5.</translation>
</message>
<message>
<source>Estimates</source>
<translation>Estimativas</translation>
</message>
<message>
<source>The targets with their estimates.</source>
<translation>As feições-alvo, com suas estimativas.</translation>
</message>
<message>
<source>Give at most {limit} quantiles.</source>
<translation>Informe no máximo {limit} quantis.</translation>
</message>
<message>
<source>That is the error at a single place. A mean's is smaller.</source>
<translation>Esse é o erro em um único lugar. O de uma média é menor.</translation>
</message>
<message>
<source>Kriging of many fields</source>
<translation>Krigagem de vários campos</translation>
</message>
<message>
<source>batch,multiple,columns,bands,composition,compositional,texture,sand,silt,clay,elements,surfaces,horizons,formation tops,stratigraphy</source>
<translation>lote,vários,colunas,bandas,composição,composicional,textura,areia,silte,argila,elementos,superfícies,horizontes,topos de formação,estratigrafia</translation>
</message>
<message>
<source>Maps several fields on one grid, with a band for each.

Use it for the many elements of a survey. Each field gets its own automatic model, from the samples that have a value in it. For the parts of a whole, such as sand, silt and clay, give their total: the maps then add up to it in every cell. Formation tops and other ordered surfaces never cross.</source>
<translation>Mapeia vários campos em uma grade, com uma banda para cada um.

Use-o para os muitos elementos de um levantamento. Cada campo recebe seu próprio modelo automático, das amostras que têm valor nele. Para as partes de um todo, como areia, silte e argila, informe o total: os mapas então o somam em cada célula. Topos de formação e outras superfícies ordenadas nunca se cruzam.</translation>
</message>
<message>
<source>Total of the parts</source>
<translation>Total das partes</translation>
</message>
<message>
<source>If the fields are the parts of a whole: what they add up to, such as 100.</source>
<translation>Se os campos são as partes de um todo: quanto somam, por exemplo 100.</translation>
</message>
<message>
<source>Surfaces that never cross</source>
<translation>Superfícies que nunca se cruzam</translation>
</message>
<message>
<source>The fields are heights or depths of surfaces, from the top down. Deep ones then borrow from those above. Write a surface below a hole's end as &lt;120, or as a depth &gt;35.</source>
<translation>Os campos são alturas ou profundidades de superfícies, de cima para baixo. As profundas se apoiam então nas de cima. Escreva uma superfície abaixo do fim de um furo como &lt;120, ou como profundidade &gt;35.</translation>
</message>
<message>
<source>Probabilities such as 0.1,0.9. Unset, a quantile output has 0.05,0.5,0.95.</source>
<translation>Probabilidades como 0.1,0.9. Se não definidas, uma saída de quantis tem 0.05,0.5,0.95.</translation>
</message>
<message>
<source>How many sets of the fields the output of that name has.</source>
<translation>Quantos conjuntos dos campos tem a saída desse nome.</translation>
</message>
<message>
<source>A band for each field, in its own units.</source>
<translation>Uma banda para cada campo, nas suas próprias unidades.</translation>
</message>
<message>
<source>Variances</source>
<translation>Variâncias</translation>
</message>
<message>
<source>The expected squared error of each band's estimates.</source>
<translation>O erro quadrático esperado das estimativas de cada banda.</translation>
</message>
<message>
<source>All fields at one quantile, and then at the next.</source>
<translation>Todos os campos em um quantil, e depois no seguinte.</translation>
</message>
<message>
<source>Equally likely sets of the fields. Unless ordered, they are drawn independently.</source>
<translation>Conjuntos equiprováveis dos campos. Se não forem ordenados, são sorteados de forma independente.</translation>
</message>
<message>
<source>Choose from 1 to {limit} value fields.</source>
<translation>Escolha de 1 a {limit} campos de valor.</translation>
</message>
<message>
<source>Ordered surfaces have no total, no cycle and no size field. Leave those unset.</source>
<translation>Superfícies ordenadas não têm total, ciclo nem campo de tamanho. Deixe-os sem definir.</translation>
</message>
<message>
<source>The surfaces never cross, as each is kriged from the one before it.</source>
<translation>As superfícies nunca se cruzam, pois cada uma é krigada a partir da anterior.</translation>
</message>
<message>
<source>Quantiles and realizations would miss the total. Skip them.</source>
<translation>Quantis e realizações não somariam o total. Omita-os.</translation>
</message>
<message>
<source>Here realizations have at most {limit} bands, no blocks and no cycle. Ask for fewer, or use Gaussian simulation.</source>
<translation>Aqui as realizações têm no máximo {limit} bandas, sem blocos nem ciclo. Peça menos, ou use Simulação gaussiana.</translation>
</message>
<message>
<source>A total must be above 0, and needs at least two parts. Correct it, or leave it unset.</source>
<translation>Um total deve ser maior que 0, e precisa de pelo menos duas partes. Corrija-o, ou deixe-o sem definir.</translation>
</message>
<message>
<source>The parts of a total cannot all have one value on the outline. Leave that value unset.</source>
<translation>As partes de um total não podem ter todas o mesmo valor no contorno. Deixe esse valor sem definir.</translation>
</message>
<message>
<source>The parts of a total are no directions, and have no mean in common. Leave the cycle and the known mean unset.</source>
<translation>As partes de um total não são direções, nem têm uma média comum. Deixe sem definir o ciclo e a média conhecida.</translation>
</message>
<message>
<source>The parts of a total lie between 0 and that total, and take no other bounds. Leave the bounds unset.</source>
<translation>As partes de um total ficam entre 0 e esse total, e não aceitam outras cotas. Deixe as cotas sem definir.</translation>
</message>
<message>
<source>The given model serves every field. Unless they vary alike, leave it unset, so that each gets its own.</source>
<translation>O modelo informado serve a todos os campos. A menos que variem igualmente, deixe-o sem definir, para que cada um receba o seu.</translation>
</message>
<message>
<source>Field "{name}" is applied to every value field. If it belongs to one of them, map that one on its own.</source>
<translation>O campo "{name}" é aplicado a todos os campos de valor. Se pertence a um deles, mapeie esse em separado.</translation>
</message>
<message>
<source>realization {number}</source>
<translation>realização {number}</translation>
</message>
<message>
<source>{name}: {text}</source>
<translation>{name}: {text}</translation>
</message>
<message>
<source>The samples of "{first}" and "{second}" lie in different classes. Map those fields one at a time, with the same grid.</source>
<translation>As amostras de "{first}" e "{second}" estão em classes diferentes. Mapeie esses campos um de cada vez, com a mesma grade.</translation>
</message>
<message>
<source>The parts add up to the total in every cell. Kriged on their own, they missed it by {mean} on average and by {most} at most. That was shared out by their variances.</source>
<translation>As partes somam o total em cada célula. Krigadas em separado, afastavam-se dele em {mean} em média e em {most} no máximo. Isso foi repartido segundo as suas variâncias.</translation>
</message>
<message>
<source>Kriging of the mean</source>
<translation>Krigagem da média</translation>
</message>
<message>
<source>coefficients,lapse rate,drift,trend,regression,DEM,least squares</source>
<translation>coeficientes,gradiente térmico vertical,deriva,tendência,regressão,MDE,mínimos quadrados</translation>
</message>
<message>
<source>Estimates the mean, and the coefficients of the trend and drift, with their variances.

Use it for a regional mean that clusters do not bias, or for a lapse rate with an honest error. The coefficient raster fits them again to each cell's nearest samples, and shows how they change from place to place.</source>
<translation>Estima a média e os coeficientes da tendência e da deriva, com suas variâncias.

Use para uma média regional sem o viés dos agrupamentos, ou para um gradiente térmico vertical com erro realista. O raster de coeficientes os reajusta às amostras mais próximas de cada célula, e mostra como mudam de um local para outro.</translation>
</message>
<message>
<source>Coefficients</source>
<translation>Coeficientes</translation>
</message>
<message>
<source>One row for each term of the mean.</source>
<translation>Uma linha para cada termo da média.</translation>
</message>
<message>
<source>Local coefficients</source>
<translation>Coeficientes locais</translation>
</message>
<message>
<source>One band for each term, from each cell's nearest samples.</source>
<translation>Uma banda para cada termo, a partir das amostras mais próximas de cada célula.</translation>
</message>
<message>
<source>Standard errors of the local coefficients</source>
<translation>Erros padrão dos coeficientes locais</translation>
</message>
<message>
<source>One band for each term.</source>
<translation>Uma banda para cada termo.</translation>
</message>
<message>
<source>With a known mean there is nothing to estimate. Leave it unset.</source>
<translation>Com uma média conhecida, não há o que estimar. Deixe-a em branco.</translation>
</message>
<message>
<source>The effects of classes and of many bands come from all samples together, so they have no map. Leave the rasters of coefficients and errors unset.</source>
<translation>Os efeitos de classes e de muitas bandas vêm de todas as amostras juntas, por isso não têm mapa. Deixe sem definir os rasters de coeficientes e de erros.</translation>
</message>
<message>
<source>Patches share their coefficients, so the nearest without seams are used.</source>
<translation>As vizinhanças compartilham seus coeficientes, por isso são usadas as mais próximas sem emendas.</translation>
</message>
<message>
<source>the mean</source>
<translation>a média</translation>
</message>
<message>
<source>{name} coefficients</source>
<translation>Coeficientes de {name}</translation>
</message>
<message>
<source>From all samples the coefficients are the same in every cell.</source>
<translation>Com todas as amostras, os coeficientes são iguais em todas as células.</translation>
</message>
<message>
<source>{name} standard errors</source>
<translation>Erros padrão de {name}</translation>
</message>
<message>
<source>The mean of "{name}" is {value}, with a standard error of {error}.</source>
<translation>A média de "{name}" é {value}, com erro padrão de {error}.</translation>
</message>
<message>
<source>The term "{term}" is {value}, with a standard error of {error}.</source>
<translation>O termo "{term}" é {value}, com erro padrão de {error}.</translation>
</message>
<message>
<source>The method is kriging of the mean, in which samples that lie close count less.</source>
<translation>O método é a krigagem da média, em que amostras próximas entre si contam menos.</translation>
</message>
<message>
<source>Kriging over time</source>
<translation>Krigagem no tempo</translation>
</message>
<message>
<source>space-time,spatio-temporal,time series,stations,daily,gap filling,dates,animation,NetCDF</source>
<translation>espaço-tempo,espaço-temporal,série temporal,estações,diário,preenchimento de falhas,datas,animação,NetCDF</translation>
</message>
<message>
<source>Maps station records for every date, and fills their gaps.

Give a value field and a time field, or else one field for each time. One model is fitted to all dates, so a thin day borrows from the days round it, and from what each station usually shows. The maps share one grid and one colour scale, with a band for each time.</source>
<translation>Mapeia registros de estações para cada data, e preenche as suas falhas.

Informe um campo de valor e um campo de tempo, ou então um campo para cada tempo. Um só modelo é ajustado a todas as datas, de modo que um dia com poucos dados se apoia nos dias vizinhos e no que cada estação costuma mostrar. Os mapas compartilham uma grade e uma escala de cores, com uma banda para cada tempo.</translation>
</message>
<message>
<source>Or: one field for each time</source>
<translation>Ou: um campo para cada tempo</translation>
</message>
<message>
<source>For a table with a row for each station. The times are the dates or numbers in the fields' names, such as t2021_03_04 or rain1990.</source>
<translation>Para uma tabela com uma linha por estação. Os tempos são as datas ou os números nos nomes dos campos, como t2021_03_04 ou rain1990.</translation>
</message>
<message>
<source>A band for each time, in the data's units.</source>
<translation>Uma banda para cada tempo, nas unidades dos dados.</translation>
</message>
<message>
<source>Stations with their gaps filled</source>
<translation>Estações com as falhas preenchidas</translation>
</message>
<message>
<source>A point for each station and mapped time. The field estimated is 1 where the value was not measured.</source>
<translation>Um ponto por estação e tempo mapeado. O campo estimated vale 1 onde o valor não foi medido.</translation>
</message>
<message>
<source>Give either a value field and a time field, or one field for each time.</source>
<translation>Informe um campo de valor e um campo de tempo, ou então um campo para cada tempo.</translation>
</message>
<message>
<source>The filled table would have over {limit} rows. Give fewer times, or skip it.</source>
<translation>A tabela preenchida teria mais de {limit} linhas. Informe menos tempos, ou ignore-a.</translation>
</message>
<message>
<source>The filled table has {rows} {rows:row|rows}, of which {count} {count:is|are} estimated.</source>
<translation>A tabela preenchida tem {rows} linhas, das quais {count} são estimadas.</translation>
</message>
<message>
<source>The drift changes within a station, so its gaps take the station's mean drift.</source>
<translation>A deriva muda dentro de uma estação, portanto as falhas dela recebem a deriva média da estação.</translation>
</message>
<message>
<source>{name} with gaps filled</source>
<translation>{name} com falhas preenchidas</translation>
</message>
<message>
<source>Left: the samples among the barriers. Right: the distance that the model sees, from the cross to every place.</source>
<translation>Esquerda: as amostras entre as barreiras. Direita: a distância que o modelo vê, da cruz até cada local.</translation>
</message>
<message>
<source>The samples cannot tell if barriers help.</source>
<translation>As amostras não permitem saber se as barreiras ajudam.</translation>
</message>
<message>
<source>Samples given less weight</source>
<translation>Amostras com menos peso</translation>
</message>
<message>
<source>Neighbours' value</source>
<translation>Valor dos vizinhos</translation>
</message>
<message>
<source>Offsets</source>
<translation>Desvios</translation>
</message>
<message>
<source>An offset is how much too high the readings are.</source>
<translation>Um desvio é quanto as leituras marcam a mais.</translation>
</message>
<message>
<source>From feature {id}</source>
<translation>A partir da feição {id}</translation>
</message>
<message>
<source>Source</source>
<translation>Origem</translation>
</message>
<message>
<source>Offset</source>
<translation>Desvio</translation>
</message>
<message>
<source>Standard error</source>
<translation>Erro padrão</translation>
</message>
<message>
<source>Vertical coordinate</source>
<translation>Coordenada vertical</translation>
</message>
<message>
<source>Effects of the drifts</source>
<translation>Efeitos das derivas</translation>
</message>
<message>
<source>Lowest typical value</source>
<translation>Menor valor típico</translation>
</message>
<message>
<source>Highest typical value</source>
<translation>Maior valor típico</translation>
</message>
<message>
<source>Rise of the error without it</source>
<translation>Aumento do erro sem ela</translation>
</message>
<message>
<source>The typical value at each level of a drift, averaged over the places and the other drifts. The band holds the effect with a probability of 95%.</source>
<translation>O valor típico em cada nível de uma deriva, na média dos locais e das outras derivas. A faixa contém o efeito com probabilidade de 95%.</translation>
</message>
<message>
<source>The slope of the most valuable drift at the samples' places, over the middle four fifths of its values.</source>
<translation>A inclinação da deriva mais útil nos locais das amostras, nos quatro quintos centrais de seus valores.</translation>
</message>
<message>
<source>{name} per unit of {drift}</source>
<translation>{name} por unidade de {drift}</translation>
</message>
<message>
<source>Effects of classes</source>
<translation>Efeitos das classes</translation>
</message>
<message>
<source>How far each class of "{name}" lies above the average of the samples, on the scale of the model. A class with few samples is drawn towards the others.</source>
<translation>Quanto cada classe de "{name}" fica acima da média das amostras, na escala do modelo. Uma classe com poucas amostras é aproximada das outras.</translation>
</message>
<message>
<source>Class</source>
<translation>Classe</translation>
</message>
<message>
<source>Effect</source>
<translation>Efeito</translation>
</message>
<message>
<source>Any other</source>
<translation>Qualquer outra</translation>
</message>
<message>
<source>Chance that it matters</source>
<translation>Probabilidade de importar</translation>
</message>
<message>
<source>Coefficient</source>
<translation>Coeficiente</translation>
</message>
<message>
<source>Nearly equal to</source>
<translation>Quase igual a</translation>
</message>
<message>
<source>The effect is that of one standard deviation of the band, on the scale of the model. Bands that are nearly equal share one chance, and split their effect.</source>
<translation>O efeito é o de um desvio padrão da banda, na escala do modelo. Bandas quase iguais têm uma mesma probabilidade e dividem seu efeito.</translation>
</message>
<message>
<source>{count} {count:field is|fields are} mapped by kriging, with a band for each: {names}.</source>
<translation>{count} {count:campo é mapeado|campos são mapeados} por krigagem, com uma banda para cada um: {names}.</translation>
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
<translation>Menor estimativa</translation>
</message>
<message>
<source>Greatest estimate</source>
<translation>Maior estimativa</translation>
</message>
<message>
<source>Typical error</source>
<translation>Erro típico</translation>
</message>
<message>
<source>The typical error is the RMSE of withheld samples.</source>
<translation>O erro típico é o RMSE das amostras retidas.</translation>
</message>
<message>
<source>Maps and models</source>
<translation>Mapas e modelos</translation>
</message>
<message>
<source>The map shows directions, on a cycle of {length}.</source>
<translation>O mapa mostra direções, em um ciclo de {length}.</translation>
</message>
<message>
<source>The estimates run {span}.</source>
<translation>As estimativas vão {span}.</translation>
</message>
<message>
<source>The average of {map} is {mean}.</source>
<translation>Em média, {map} tem {mean}.</translation>
</message>
<message>
<source>About {expected}% of {map} is expected to exceed the threshold of {threshold}. With a probability of at least 90%, {above}% is above it and {below}% below.</source>
<translation>Espera-se que {map} exceda o limiar de {threshold} em cerca de {expected}% da área. Com probabilidade de pelo menos 90%, {above}% está acima e {below}% abaixo.</translation>
</message>
<message>
<source>Each cell has its own error. Its standard deviation is typically {typical}, and at most {most}.</source>
<translation>Cada célula tem seu próprio erro. Seu desvio padrão é tipicamente {typical}, e no máximo {most}.</translation>
</message>
<message>
<source>the map</source>
<translation>o mapa</translation>
</message>
<message>
<source>the map for {band}</source>
<translation>o mapa de {band}</translation>
</message>
<message>
<source>More maps</source>
<translation>Mais mapas</translation>
</message>
<message>
<source>Dots are the samples.</source>
<translation>Os pontos são as amostras.</translation>
</message>
<message>
<source>The mapped part of the domain has an area of {area} ({unit} squared). Over it, the mean of {name} is {mean}, and the integral is {integral}.</source>
<translation>A parte mapeada do domínio tem uma área de {area} ({unit} ao quadrado). Nela, a média de {name} é {mean}, e a integral é {integral}.</translation>
</message>
<message>
<source>The model has no sill: values grow less alike at every distance.</source>
<translation>O modelo não tem patamar: a semelhança entre os valores continua caindo a qualquer distância.</translation>
</message>
<message>
<source>The model is a pure nugget: near values are no more alike than distant ones.</source>
<translation>O modelo é um efeito pepita puro: valores próximos não são mais parecidos que os distantes.</translation>
</message>
<message>
<source>Values grow less alike over the whole extent of the samples, so the model's longest range and its sill say little. The nugget, which no sample can predict, is {nugget}.</source>
<translation>A semelhança entre os valores cai ao longo de toda a extensão das amostras, por isso o maior alcance e o patamar do modelo dizem pouco. O efeito pepita, que nenhuma amostra pode predizer, é {nugget}.</translation>
</message>
<message>
<source>Values are alike up to about {range} apart. The nugget, which no sample can predict, is {percent}% of the sill of {sill}.</source>
<translation>Os valores são parecidos até cerca de {range} de distância. O efeito pepita, que nenhuma amostra pode prever, é {percent}% do patamar de {sill}.</translation>
</message>
<message>
<source>Structure</source>
<translation>Estrutura</translation>
</message>
<message>
<source>Ratio</source>
<translation>Razão</translation>
</message>
<message>
<source>Vertical range</source>
<translation>Alcance vertical</translation>
</message>
<message>
<source>Lag classes</source>
<translation>Classes de distância</translation>
</message>
<message>
<source>Direction</source>
<translation>Direção</translation>
</message>
<message>
<source>The variogram: half the mean squared difference between samples, by their distance. Classes with few pairs are unreliable.</source>
<translation>O variograma: metade da diferença quadrática média entre amostras, conforme a distância. Classes com poucos pares são pouco confiáveis.</translation>
</message>
<message>
<source>How the model was chosen</source>
<translation>Como o modelo foi escolhido</translation>
</message>
<message>
<source>AIC above the best</source>
<translation>AIC acima do melhor</translation>
</message>
<message>
<source>Share</source>
<translation>Proporção</translation>
</message>
<message>
<source>The result is their weighted average. The first is described below.</source>
<translation>O resultado é a média ponderada deles. O primeiro é descrito abaixo.</translation>
</message>
<message>
<source>The model was fitted to predict the samples, so it may miss distant points.</source>
<translation>O modelo foi ajustado para prever as amostras, então pode se afastar dos pontos distantes.</translation>
</message>
<message>
<source>Kriging of</source>
<translation>Krigagem sobre</translation>
</message>
<message>
<source>The points are what straight drifts leave, and the model is of what the curved ones leave, so it may lie below them.</source>
<translation>Os pontos são o que as derivas retas deixam, e o modelo é do que as curvas deixam, então pode ficar abaixo deles.</translation>
</message>
<message>
<source>The mean</source>
<translation>A média</translation>
</message>
<message>
<source>Term</source>
<translation>Termo</translation>
</message>
<message>
<source>Generalised least squares of the untransformed values, under the plain model.</source>
<translation>Mínimos quadrados generalizados dos valores não transformados, sob o modelo simples.</translation>
</message>
<message>
<source>Generalised least squares over all samples, after any transform.</source>
<translation>Mínimos quadrados generalizados sobre todas as amostras, após qualquer transformação.</translation>
</message>
<message>
<source>A trend's x and y are measured from the centre of the samples.</source>
<translation>O x e o y de uma tendência são medidos a partir do centro das amostras.</translation>
</message>
<message>
<source>The plain model</source>
<translation>O modelo simples</translation>
</message>
<message>
<source>Tools that take one model, and the result Model text, have this one instead. It has straight drifts and no automatic transform.</source>
<translation>As ferramentas que usam um só modelo, e o resultado Texto do modelo, têm este. Ele tem derivas retas e nenhuma transformação automática.</translation>
</message>
<message>
<source>Fitted by</source>
<translation>Ajustado por</translation>
</message>
<message>
<source>RMSE on withheld samples</source>
<translation>RMSE nas amostras retidas</translation>
</message>
<message>
<source>Calibration of the error</source>
<translation>Calibração do erro</translation>
</message>
<message>
<source>The calibrated standard deviation over the model's, at the tested samples. In red the error was widened, and in blue narrowed.</source>
<translation>O desvio padrão calibrado dividido pelo do modelo, nas amostras testadas. Em vermelho o erro foi ampliado, e em azul reduzido.</translation>
</message>
<message>
<source>Widening of the error</source>
<translation>Ampliação do erro</translation>
</message>
<message>
<source>Unit of the values</source>
<translation>Unidade dos valores</translation>
</message>
<message>
<source>Such as °C or mg/kg, for legends, axes and sentences.</source>
<translation>Como °C ou mg/kg, para legendas, eixos e frases.</translation>
</message>
<message>
<source>HTML files</source>
<translation>Arquivos HTML</translation>
</message>
<message>
<source>The figures and findings, as one file.</source>
<translation>As figuras e as conclusões, em um só arquivo.</translation>
</message>
<message>
<source>The first {shown} of {count} rows.</source>
<translation>As primeiras {shown} de {count} linhas.</translation>
</message>
<message>
<source>A part of the report is missing: {reason}</source>
<translation>Falta uma parte do relatório: {reason}</translation>
</message>
<message>
<source>Log</source>
<translation>Log</translation>
</message>
<message>
<source>Warnings</source>
<translation>Avisos</translation>
</message>
<message>
<source>The report has no figures, because the Python package matplotlib is missing. Install python3-matplotlib with the OSGeo4W setup or the package manager.</source>
<translation>O relatório não tem figuras porque falta o pacote Python matplotlib. Instale python3-matplotlib com o instalador OSGeo4W ou o gerenciador de pacotes.</translation>
</message>
<message>
<source>Part</source>
<translation>Parte</translation>
</message>
<message>
<source>Range in space</source>
<translation>Alcance no espaço</translation>
</message>
<message>
<source>Range in time</source>
<translation>Alcance no tempo</translation>
</message>
<message>
<source>The ranges are those of the largest term of each part.</source>
<translation>Os alcances são os do maior termo de cada parte.</translation>
</message>
<message>
<source>Change of the drift's slope</source>
<translation>Mudança da inclinação da deriva</translation>
</message>
<message>
<source>Lasting effect of place</source>
<translation>Efeito duradouro do local</translation>
</message>
<message>
<source>Effect of time, shared by all places</source>
<translation>Efeito do tempo, comum a todos os locais</translation>
</message>
<message>
<source>Interaction of place and time</source>
<translation>Interação de local e tempo</translation>
</message>
<message>
<source>The variogram: half the mean squared difference between observations, by how far apart they are in space and in time. Dots are the data, and any smooth curves the model.</source>
<translation>O variograma: metade da diferença quadrática média entre observações, conforme a separação no espaço e no tempo. Os pontos são os dados, e as curvas suaves, se houver, o modelo.</translation>
</message>
<message>
<source>A station's record</source>
<translation>O registro de uma estação</translation>
</message>
<message>
<source>A station with many gaps. The interval closes at each observation.</source>
<translation>Uma estação com muitas falhas. O intervalo se fecha em cada observação.</translation>
</message>
<message>
<source>A gap in a station's record</source>
<translation>Uma falha no registro de uma estação</translation>
</message>
<message>
<source>A place without a station</source>
<translation>Um local sem estação</translation>
</message>
<message>
<source>Errors of withheld observations</source>
<translation>Erros das observações retiradas</translation>
</message>
<message>
<source>Test</source>
<translation>Teste</translation>
</message>
<message>
<source>Observations</source>
<translation>Observações</translation>
</message>
<message>
<source>{share} of the map exceeds {threshold}.</source>
<translation>{share} do mapa excede {threshold}.</translation>
</message>
<message>
<source>The mean of the map is {mean}.</source>
<translation>A média do mapa é {mean}.</translation>
</message>
<message>
<source>{unit} squared</source>
<translation>{unit} ao quadrado</translation>
</message>
<message>
<source>Statistics of the map and of any zones are over all its times.</source>
<translation>As estatísticas do mapa e das zonas abrangem todos os seus tempos.</translation>
</message>
<message>
<source>Against the data and the model</source>
<translation>Comparação com os dados e o modelo</translation>
</message>
<message>
<source>Grey lines are the first realizations, from a random part of their cells. The samples' histogram is declustered. Variograms are taken after any transform, trend and drift. Where the map reaches beyond the samples, they need not agree.</source>
<translation>As linhas cinza são as primeiras realizações, com uma parte aleatória de suas células. O histograma das amostras é desagrupado. Os variogramas são calculados após a transformação, a tendência e a deriva. Onde o mapa vai além das amostras, eles não precisam coincidir.</translation>
</message>
<message>
<source>Proportion</source>
<translation>Proporção</translation>
</message>
<message>
<source>{count} {count:realization|realizations} of directions.</source>
<translation>{count} realizações de direções.</translation>
</message>
<message>
<source>Grey lines are the first realizations, from a random part of their cells.</source>
<translation>As linhas cinzas são as primeiras realizações, a partir de uma parte aleatória das suas células.</translation>
</message>
<message>
<source>{accuracy} That is at a place without a station. In a gap of a station's record it is {rmse}.</source>
<translation>{accuracy} Isso é em um lugar sem estação. Em uma falha do registro de uma estação é {rmse}.</translation>
</message>
<message>
<source>from {low} to {high}</source>
<translation>de {low} a {high}</translation>
</message>
<message>
<source>{count} {count:sample|samples}</source>
<translation>{count} {count:amostra|amostras}</translation>
</message>
<message>
<source>{count} observations at {stations} {stations:station|stations} between {first} and {last}</source>
<translation>{count} observações em {stations} {stations:estação|estações} entre {first} e {last}</translation>
</message>
<message>
<source>{samples} ({count} only known to lie beyond a limit)</source>
<translation>{samples} (de {count} só se sabe que estão além de um limite)</translation>
</message>
<message>
<source>"{name}" is estimated from {samples}, with values {span} once their errors are corrected.</source>
<translation>"{name}" é estimado a partir de {samples}, com valores {span} depois de corrigidos os erros.</translation>
</message>
<message>
<source>"{name}" is estimated from {samples}, with values {span}.</source>
<translation>"{name}" é estimado a partir de {samples}, com valores {span}.</translation>
</message>
<message>
<source>kriging, a weighted average of the samples near each place and time</source>
<translation>a krigagem, uma média ponderada das amostras próximas de cada lugar e momento</translation>
</message>
<message>
<source>kriging, a weighted average of the samples near each place</source>
<translation>a krigagem, uma média ponderada das amostras próximas de cada lugar</translation>
</message>
<message>
<source>{method}, guided by {drift}</source>
<translation>{method}, com o apoio de {drift}</translation>
</message>
<message>
<source>The method is {method}; it allows for skewed values.</source>
<translation>O método é {method}; ele leva em conta valores assimétricos.</translation>
</message>
<message>
<source>The method is {method}.</source>
<translation>O método é {method}.</translation>
</message>
<message>
<source>The accuracy was not tested on withheld samples.</source>
<translation>A exatidão não foi testada com amostras retidas.</translation>
</message>
<message>
<source>Tested on {count} withheld samples, the typical error (RMSE) is {rmse}, against {guess} for guessing their average.</source>
<translation>Testado com {count} amostras retidas, o erro típico (RMSE) é {rmse}, contra {guess} ao supor a média delas.</translation>
</message>
<message>
<source>Tested on {count} withheld samples, the typical error (RMSE) is {rmse}, which is hardly better than guessing their average.</source>
<translation>Testado com {count} amostras retidas, o erro típico (RMSE) é {rmse}, pouco melhor que supor a média delas.</translation>
</message>
<message>
<source>The estimate for "{name}" is {value}.</source>
<translation>A estimativa para "{name}" é {value}.</translation>
</message>
<message>
<source>The {count} estimates run {span}. The highest is that of "{name}".</source>
<translation>As {count} estimativas vão {span}. A mais alta é a de "{name}".</translation>
</message>
<message>
<source>With a probability of 90%, its true value lies {interval}.</source>
<translation>Com probabilidade de 90%, seu valor real está no intervalo {interval}.</translation>
</message>
<message>
<source>The threshold is {threshold}. Of the estimates, {count} {count:is|are} likelier above than below it, and {sure} {sure:is|are} above it with a probability of at least 90%.</source>
<translation>O limiar é {threshold}. Das estimativas, {count} {count:está|estão} mais provavelmente acima que abaixo, e {sure} o {sure:excede|excedem} com probabilidade de pelo menos 90%.</translation>
</message>
<message>
<source>Name</source>
<translation>Nome</translation>
</message>
<message>
<source>90% interval, from</source>
<translation>Intervalo de 90%, de</translation>
</message>
<message>
<source>to</source>
<translation>a</translation>
</message>
<message>
<source>Probability above {threshold}</source>
<translation>Probabilidade acima de {threshold}</translation>
</message>
<message>
<source>{area} exceed {threshold}.</source>
<translation>{area} excedem {threshold}.</translation>
</message>
<message>
<source>That is {share} of the {whole} that were counted.</source>
<translation>Isso é {share} do total contado de {whole}.</translation>
</message>
<message>
<source>Its volume is {volume}, and its mass {mass}.</source>
<translation>Seu volume é {volume}, e sua massa {mass}.</translation>
</message>
<message>
<source>Its volume is {volume}.</source>
<translation>Seu volume é {volume}.</translation>
</message>
<message>
<source>Over {whole}, the mean of "{name}" is {mean}.</source>
<translation>Em {whole}, a média de "{name}" é {mean}.</translation>
</message>
<message>
<source>The figures are averages over all times, or over all levels by the depth that each stands for.</source>
<translation>Os números são médias de todos os tempos, ou de todos os níveis conforme a espessura que cada um representa.</translation>
</message>
<message>
<source>{name} mean</source>
<translation>Média de {name}</translation>
</message>
<message>
<source>Probability of over {limit}</source>
<translation>Probabilidade de mais de {limit}</translation>
</message>
<message>
<source>Method and accuracy</source>
<translation>Método e exatidão</translation>
</message>
<message>
<source>The true figure lies within each bracket with a probability of {percent}%, by {count} {count:simulation|simulations} of the ground between the samples.</source>
<translation>O número real está dentro de cada parêntese com probabilidade de {percent}%, segundo {count} {count:simulação|simulações} do terreno entre as amostras.</translation>
</message>
<message>
<source>Integral</source>
<translation>Integral</translation>
</message>
<message>
<source>Area over the threshold</source>
<translation>Área acima do limiar</translation>
</message>
<message>
<source>Its mean</source>
<translation>Sua média</translation>
</message>
<message>
<source>Its volume</source>
<translation>Seu volume</translation>
</message>
<message>
<source>Its mass</source>
<translation>Sua massa</translation>
</message>
<message>
<source>All zones</source>
<translation>Todas as zonas</translation>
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
<translation>Inverso da distância</translation>
</message>
<message>
<source>Thin-plate spline</source>
<translation>Spline de placa fina</translation>
</message>
<message>
<source>Scores</source>
<translation>Métricas</translation>
</message>
<message>
<source>Mean error (ME)</source>
<translation>Erro médio (ME)</translation>
</message>
<message>
<source>Mean absolute error (MAE)</source>
<translation>Erro absoluto médio (MAE)</translation>
</message>
<message>
<source>Root mean squared error (RMSE)</source>
<translation>Raiz do erro quadrático médio (RMSE)</translation>
</message>
<message>
<source>Mean squared z-score (MSSE)</source>
<translation>Escore z quadrático médio (MSSE)</translation>
</message>
<message>
<source>Continuous ranked probability score (CRPS)</source>
<translation>Escore de probabilidade ranqueada contínuo (CRPS)</translation>
</message>
<message>
<source>If the model is right, the points in the first two plots follow their line. Patches of one colour on the map suggest a missing trend or drift.</source>
<translation>Se o modelo está certo, os pontos dos dois primeiros gráficos seguem sua linha. Manchas de uma cor no mapa sugerem que falta uma tendência ou deriva.</translation>
</message>
<message>
<source>{name} residuals</source>
<translation>Resíduos de {name}</translation>
</message>
<message>
<source>The typical error is {percent}% below that of the best simpler method ({name}).</source>
<translation>O erro típico é {percent}% menor que o do melhor método mais simples ({name}).</translation>
</message>
<message>
<source>The typical error is {percent}% above that of a simpler method ({name}).</source>
<translation>O erro típico é {percent}% maior que o de um método mais simples ({name}).</translation>
</message>
<message>
<source>Other methods</source>
<translation>Outros métodos</translation>
</message>
<message>
<source>On the same {count} {count:sample|samples} and the same test. The other methods use no drift or transform, and state no error. Inverse distance has power 2.</source>
<translation>Com as mesmas {count} amostras e o mesmo teste. Os outros métodos não usam deriva nem transformação, e não informam o erro. O inverso da distância usa potência 2.</translation>
</message>
<message>
<source>Normal quantile</source>
<translation>Quantil normal</translation>
</message>
<message>
<source>z-score</source>
<translation>Escore z</translation>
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
<translation>Pontos</translation>
</message>
<message>
<source>Change of support</source>
<translation>Mudança de suporte</translation>
</message>
<message>
<source>grade tonnage,discrete Gaussian,anamorphosis,Hermite,affine correction,cut-off,blocks</source>
<translation>teor tonelagem,gaussiano discreto,anamorfose,Hermite,correção afim,teor de corte,blocos</translation>
</message>
<message>
<source>Tells what share of blocks of a given size is over each threshold.

Use it when a limit applies to the mean of a parcel or a mining block, and not to a sample. Blocks vary less than points, so fewer are extreme. The model is that of the untransformed values.</source>
<translation>Indica que proporção dos blocos de certo tamanho está acima de cada limiar.

Use quando um limite se aplica à média de uma parcela ou de um bloco de lavra, e não a uma amostra. Blocos variam menos que pontos, por isso há menos extremos. O modelo é o dos valores não transformados.</translation>
</message>
<message>
<source>Such as 200,500,1000. Unset, the samples' deciles.</source>
<translation>Por exemplo, 200,500,1000. Se não definidos, os decis das amostras.</translation>
</message>
<message>
<source>The ground that the proportions are of. Each sample then counts by the part of it that is nearest. Unset, the samples are declustered.</source>
<translation>O terreno a que se referem as proporções. Cada amostra conta então pela parte que lhe é mais próxima. Se não definido, as amostras são desagrupadas.</translation>
</message>
<message>
<source>The discrete Gaussian model also makes the histogram more symmetric, as averaging does. The affine correction only narrows it.</source>
<translation>O modelo gaussiano discreto também torna o histograma mais simétrico, como ocorre ao tirar médias. A correção afim apenas o estreita.</translation>
</message>
<message>
<source>Discrete Gaussian</source>
<translation>Gaussiano discreto</translation>
</message>
<message>
<source>Affine</source>
<translation>Afim</translation>
</message>
<message>
<source>Proportions</source>
<translation>Proporções</translation>
</message>
<message>
<source>For each threshold, of points and of blocks: the proportion above it, their mean, and their total, which is the proportion times the mean.</source>
<translation>Para cada limiar, de pontos e de blocos: a proporção acima dele, sua média e seu total, que é a proporção vezes a média.</translation>
</message>
<message>
<source>Support coefficient</source>
<translation>Coeficiente de suporte</translation>
</message>
<message>
<source>Variance of the blocks</source>
<translation>Variância dos blocos</translation>
</message>
<message>
<source>The affine correction shrinks the values by the factor {factor}.</source>
<translation>A correção afim contrai os valores pelo fator {factor}.</translation>
</message>
<message>
<source>{name} proportions</source>
<translation>Proporções de {name}</translation>
</message>
<message>
<source>{points}% of points and {blocks}% of blocks are over {threshold}.</source>
<translation>{points}% dos pontos e {blocks}% dos blocos estão acima de {threshold}.</translation>
</message>
<message>
<source>Above each threshold</source>
<translation>Acima de cada limiar</translation>
</message>
<message>
<source>The histograms, and what lies above each threshold.</source>
<translation>Os histogramas e o que está acima de cada limiar.</translation>
</message>
<message>
<source>Proportion of points</source>
<translation>Proporção de pontos</translation>
</message>
<message>
<source>Their mean</source>
<translation>Sua média</translation>
</message>
<message>
<source>Their total</source>
<translation>Seu total</translation>
</message>
<message>
<source>Proportion of blocks</source>
<translation>Proporção de blocos</translation>
</message>
<message>
<source>That goes by the histogram alone. By the model of Kriging and Totals, which also knows where the high values lie, it is {points}% and {blocks}%.</source>
<translation>Isso se baseia só no histograma. Pelo modelo de Krigagem e Totais, que também sabe onde estão os valores altos, é {points}% e {blocks}%.</translation>
</message>
<message>
<source>Kriging's shares are those of the samples' outline.</source>
<translation>As proporções de Krigagem são as do contorno das amostras.</translation>
</message>
<message>
<source>Points by Kriging</source>
<translation>Pontos por Krigagem</translation>
</message>
<message>
<source>Blocks by Kriging</source>
<translation>Blocos por Krigagem</translation>
</message>
<message>
<source>The model was fitted for the transform "{fitted}", but this needs one of the values themselves. Fit it again without a transform, or give no model.</source>
<translation>O modelo foi ajustado para a transformação "{fitted}", mas aqui é preciso um dos próprios valores. Ajuste-o de novo sem transformação, ou não informe modelo.</translation>
</message>
<message>
<source>Give a block size above 0.</source>
<translation>Informe um tamanho de bloco maior que 0.</translation>
</message>
<message>
<source>{count} of the {total} samples are nearest to some part of the mask, and make the histogram. All make the variogram.</source>
<translation>{count} das {total} amostras são as mais próximas de alguma parte da máscara, e formam o histograma. Todas formam o variograma.</translation>
</message>
<message>
<source>Points and blocks</source>
<translation>Pontos e blocos</translation>
</message>
<message>
<source>Left, the anamorphosis: the value that goes with each normal score. The larger the support, the flatter it is. Right, the model's variogram: blocks have no nugget, and a lower sill.</source>
<translation>À esquerda, a anamorfose: o valor que corresponde a cada escore normal. Quanto maior o suporte, mais plana ela é. À direita, o variograma do modelo: os blocos não têm efeito pepita, e têm patamar mais baixo.</translation>
</message>
<message>
<source>Gaussian simulation</source>
<translation>Simulação gaussiana</translation>
</message>
<message>
<source>conditional,unconditional,realizations,stochastic,risk,uncertainty,random field</source>
<translation>condicional,não condicional,realizações,estocástica,risco,incerteza,campo aleatório</translation>
</message>
<message>
<source>Makes many equally likely maps that pass through the samples and are as rough as reality.

Use it to learn how much land is over a limit, which a smooth kriged map misjudges, or to carry uncertainty into another model. In each cell they agree with Kriging. Without samples, give a model and an extent for unconditional fields.</source>
<translation>Cria muitos mapas igualmente prováveis, que passam pelas amostras e são tão rugosos quanto a realidade.

Use para saber quanta área ultrapassa um limite, o que um mapa krigado suave avalia mal, ou para levar a incerteza a outro modelo. Em cada célula, eles concordam com a Krigagem. Sem amostras, informe um modelo e uma extensão para obter campos não condicionais.</translation>
</message>
<message>
<source>A band for each.</source>
<translation>Uma banda para cada uma.</translation>
</message>
<message>
<source>The mean of the realizations.</source>
<translation>A média das realizações.</translation>
</message>
<message>
<source>Zone statistics</source>
<translation>Estatísticas das zonas</translation>
</message>
<message>
<source>The zones, with the average, standard deviation and quantiles of their mean and of their area over the threshold.</source>
<translation>As zonas, com a média, o desvio padrão e os quantis de seu valor médio e de sua área acima do limiar.</translation>
</message>
<message>
<source>The zone statistics need zones. Choose polygons, or skip them.</source>
<translation>As estatísticas das zonas exigem zonas. Escolha polígonos, ou ignore essa saída.</translation>
</message>
<message>
<source>A time field needs samples. Give samples, or leave it unset.</source>
<translation>Um campo de tempo precisa de amostras. Informe amostras, ou deixe-o sem valor.</translation>
</message>
<message>
<source>Without samples, a trend or drift has no coefficients. Leave it out.</source>
<translation>Sem amostras, uma tendência ou deriva não tem coeficientes. Remova-a.</translation>
</message>
<message>
<source>A model of directions does not say which one prevails. Give samples, or leave the cycle unset.</source>
<translation>Um modelo de direções não diz qual predomina. Informe amostras, ou deixe o ciclo sem definir.</translation>
</message>
<message>
<source>An unconditional field passes through no value, on the outline or elsewhere. Give samples, or leave the outline's value unset.</source>
<translation>Um campo não condicional não passa por nenhum valor, nem no contorno nem em outro lugar. Informe amostras ou deixe sem definir o valor do contorno.</translation>
</message>
<message>
<source>Blocks and zones take the plain mean of their cells, which has no meaning on a cycle. Leave them unset.</source>
<translation>Blocos e zonas usam a média simples das suas células, que não faz sentido em um ciclo. Deixe-os sem definir.</translation>
</message>
<message>
<source>{count} realizations, with seed {seed}.</source>
<translation>{count} realizações, com semente {seed}.</translation>
</message>
<message>
<source>Unconditional simulation, with mean {mean} before any back-transform.</source>
<translation>Simulação não condicional, com média {mean} antes da transformação inversa.</translation>
</message>
<message>
<source>The model has no sill, so each field takes the mean at the map's centre.</source>
<translation>O modelo não tem patamar, por isso cada campo assume o valor da média no centro do mapa.</translation>
</message>
<message>
<source>{name} realizations</source>
<translation>Realizações de {name}</translation>
</message>
<message>
<source>Uniform conditioning</source>
<translation>Condicionamento uniforme</translation>
</message>
<message>
<source>panels,recoverable,downscaling,exceedance,discrete Gaussian,blocks,proportion</source>
<translation>painéis,recuperável,redução de escala,downscaling,excedência,gaussiano discreto,blocos,proporção</translation>
</message>
<message>
<source>Maps what share of the small blocks in each coarse cell is over each threshold.

Use it when you know only the means of large cells, from a climate or air-quality model or from block kriging, and the limit applies to smaller units. The samples give the histogram, and the model is that of the untransformed values.</source>
<translation>Mapeia que proporção dos blocos pequenos de cada célula grande está acima de cada limiar.

Use quando você só conhece as médias de células grandes, vindas de um modelo de clima ou de qualidade do ar ou de uma krigagem de blocos, e o limite se aplica a unidades menores. As amostras fornecem o histograma, e o modelo é o dos valores não transformados.</translation>
</message>
<message>
<source>Coarse cells</source>
<translation>Células grandes</translation>
</message>
<message>
<source>Each cell holds its mean, in the samples' units.</source>
<translation>Cada célula contém sua média, nas unidades das amostras.</translation>
</message>
<message>
<source>Such as 200,500,1000.</source>
<translation>Por exemplo, 200,500,1000.</translation>
</message>
<message>
<source>Variance of the cells</source>
<translation>Variância das células</translation>
</message>
<message>
<source>Kriged cells are smoother than true means. For those, take it from the raster, if that covers about the area of the samples.</source>
<translation>Células krigadas são mais suaves que as médias reais. Para elas, obtenha a variância do raster, se ele cobrir aproximadamente a área das amostras.</translation>
</message>
<message>
<source>From the raster</source>
<translation>Do raster</translation>
</message>
<message>
<source>A band for each threshold, from 0 to 1.</source>
<translation>Uma banda para cada limiar, de 0 a 1.</translation>
</message>
<message>
<source>Give the coarse cells and at least one threshold.</source>
<translation>Informe as células grandes e pelo menos um limiar.</translation>
</message>
<message>
<source>share over {threshold}</source>
<translation>proporção acima de {threshold}</translation>
</message>
<message>
<source>Over the whole map, the {band} is {percent}%.</source>
<translation>No mapa inteiro, a {band} é de {percent}%.</translation>
</message>
<message>
<source>Cells</source>
<translation>Células</translation>
</message>
<message>
<source>All samples have the same class. Check the value field.</source>
<translation>Todas as amostras têm a mesma classe. Verifique o campo de valor.</translation>
</message>
<message>
<source>The tested samples, and whether their class was found.</source>
<translation>As amostras testadas, e se sua classe foi acertada.</translation>
</message>
<message>
<source>Confusion matrix</source>
<translation>Matriz de confusão</translation>
</message>
<message>
<source>Each row counts the samples of one observed class, by the class that Indicator kriging gave them while they were withheld.</source>
<translation>Cada linha conta as amostras de uma classe observada, pela classe que Krigagem indicadora lhes deu enquanto estavam retidas.</translation>
</message>
<message>
<source>Right when estimated</source>
<translation>Acerto quando estimada</translation>
</message>
<message>
<source>Found</source>
<translation>Encontradas</translation>
</message>
<message>
<source>Right</source>
<translation>Certo</translation>
</message>
<message>
<source>Wrong</source>
<translation>Errado</translation>
</message>
<message>
<source>Regression on the drift</source>
<translation>Regressão sobre a deriva</translation>
</message>
<message>
<source>Simple kriging</source>
<translation>Krigagem simples</translation>
</message>
<message>
<source>Ordinary kriging</source>
<translation>Krigagem ordinária</translation>
</message>
<message>
<source>Universal kriging</source>
<translation>Krigagem universal</translation>
</message>
<message>
<source>Kriging with external drift</source>
<translation>Krigagem com deriva externa</translation>
</message>
<message>
<source>Automatic kriging</source>
<translation>Krigagem automática</translation>
</message>
<message>
<source>Automatic kriging with straight drifts</source>
<translation>Krigagem automática com derivas retas</translation>
</message>
<message>
<source>Compare methods</source>
<translation>Comparar métodos</translation>
</message>
<message>
<source>best method,ranking,exploratory interpolation,IDW,spline,regression,kriging,RMSE</source>
<translation>melhor método,classificação,interpolação exploratória,IDW,spline,regressão,krigagem,RMSE</translation>
</message>
<message>
<source>Ranks the methods of interpolation by how well they predict your samples.

Use it to choose a method, or to defend your choice. Thiessen, inverse distance, the spline, regression on any drift, the textbook kinds of kriging and the automatic run all take the same tests. None sees a tested sample while it is tuned or fitted. The report says which differences are within chance.</source>
<translation>Ordena os métodos de interpolação conforme preveem as suas amostras.

Use-o para escolher um método, ou para defender a sua escolha. Thiessen, o inverso da distância, o spline, a regressão sobre a deriva, os tipos clássicos de krigagem e a execução automática passam pelos mesmos testes. Nenhum vê uma amostra testada enquanto é ajustado. O relatório diz quais diferenças podem ser do acaso.</translation>
</message>
<message>
<source>Method of testing</source>
<translation>Método de teste</translation>
</message>
<message>
<source>Which samples are withheld together. The default is as hard as the map, also for clusters and tracks.</source>
<translation>Quais amostras são retiradas juntas. O padrão é tão difícil quanto o mapa, inclusive com agrupamentos e trajetos.</translation>
</message>
<message>
<source>Ranking</source>
<translation>Classificação</translation>
</message>
<message>
<source>A row for each method, from the lowest RMSE.</source>
<translation>Uma linha por método, a partir do menor RMSE.</translation>
</message>
<message>
<source>{name} methods</source>
<translation>Métodos para {name}</translation>
</message>
<message>
<source>The most accurate method is: {method}, with a typical error (RMSE) of {rmse}.</source>
<translation>O método mais exato é: {method}, com erro típico (RMSE) de {rmse}.</translation>
</message>
<message>
<source>These differ from it by no more than chance: {methods}.</source>
<translation>Estes não diferem dele mais do que o acaso explica: {methods}.</translation>
</message>
<message>
<source>Every other method is worse by more than chance.</source>
<translation>Todos os outros métodos são piores do que o acaso explica.</translation>
</message>
<message>
<source>Each method's error. A bar is the 95% interval of its difference from the best. Where it reaches the line, that difference is within chance.</source>
<translation>O erro de cada método. Uma barra é o intervalo de 95% da sua diferença para o melhor. Se ela chega à linha, essa diferença pode ser do acaso.</translation>
</message>
<message>
<source>Against the best</source>
<translation>Diante do melhor</translation>
</message>
<message>
<source>{method}, on {count} {count:sample|samples}. Models were fitted, and the power of inverse distance tuned, without the tested samples. On all samples the best power is {power}. Thiessen, inverse distance and the spline state no error, and so have no CRPS and no interval.</source>
<translation>{method}, em {count} amostras. Os modelos foram ajustados, e a potência do inverso da distância escolhida, sem as amostras testadas. Com todas as amostras, a melhor potência é {power}. Thiessen, o inverso da distância e o spline não declaram erro, e por isso não têm CRPS nem intervalo.</translation>
</message>
<message>
<source>The best kriging is: {method}. To make its map, give Kriging the model file and the same settings.</source>
<translation>A melhor krigagem é: {method}. Para fazer o mapa dela, dê à Krigagem o arquivo de modelo e as mesmas opções.</translation>
</message>
<message>
<source>The best kriging is: {method}. To make its map, give Kriging the model file, and no drift.</source>
<translation>A melhor krigagem é: {method}. Para fazer o mapa dela, dê à Krigagem o arquivo de modelo, e nenhuma deriva.</translation>
</message>
<message>
<source>Within chance</source>
<translation>Dentro do acaso</translation>
</message>
<message>
<source>Worse</source>
<translation>Pior</translation>
</message>
<message>
<source>Best</source>
<translation>O melhor</translation>
</message>
<message>
<source>A comparison needs at least {needed} samples, and there {count:is|are} {count}. Add samples.</source>
<translation>Uma comparação precisa de pelo menos {needed} amostras, e há {count}. Acrescente amostras.</translation>
</message>
<message>
<source>All samples have the same value, so no method is better than another. Check the value field.</source>
<translation>Todas as amostras têm o mesmo valor, portanto nenhum método é melhor que outro. Confira o campo de valor.</translation>
</message>
<message>
<source>No kind of kriging could be fitted. The warnings say why.</source>
<translation>Nenhum tipo de krigagem pôde ser ajustado. Os avisos dizem por quê.</translation>
</message>
<message>
<source>Cross-validation</source>
<translation>Validação cruzada</translation>
</message>
<message>
<source>validation,leave one out,k-fold,accuracy,RMSE,residuals,compare,kriging,confusion matrix</source>
<translation>validação,deixar um de fora,k partições,exatidão,RMSE,resíduos,comparar,krigagem,matriz de confusão</translation>
</message>
<message>
<source>Tests kriging on samples that it has not seen.

Use it to learn how large the errors are, whether the variance tells the truth, and whether a drift, a transform or another model does better. Leaving one out tests estimates near samples. For clusters, tracks and sections, test as far from samples as the map is: that withholds each sample's close neighbours too.

A field of classes is tested as Indicator kriging maps it, and gives the accuracy and a confusion matrix.</source>
<translation>Testa a krigagem em amostras que ela não viu.

Use-a para saber o tamanho dos erros, se a variância diz a verdade e se uma deriva, uma transformação ou outro modelo se sai melhor. Deixar uma de fora testa as estimativas perto das amostras. Para agrupamentos, trajetos e seções, teste tão longe das amostras quanto o mapa: isso retém também as vizinhas próximas de cada amostra.

Um campo de classes é testado como Krigagem indicadora o mapeia, e dá a exatidão e uma matriz de confusão.</translation>
</message>
<message>
<source>Which samples are withheld together. With a time field, whole stations are, unless you choose gaps in time.</source>
<translation>Quais amostras são retiradas juntas. Com um campo de tempo são estações inteiras, a menos que você escolha falhas no tempo.</translation>
</message>
<message>
<source>Fit the automatic model in each fold</source>
<translation>Ajustar o modelo automático em cada partição</translation>
</message>
<message>
<source>Slower, but then no withheld sample has shaped the model that predicts it.</source>
<translation>É mais lento, mas nenhuma amostra retirada influencia o modelo que a prediz.</translation>
</message>
<message>
<source>The values are codes of classes</source>
<translation>Os valores são códigos de classes</translation>
</message>
<message>
<source>A field of names is taken as classes anyway. Unless you tick this, a few whole numbers are tested both as numbers and as classes.</source>
<translation>Um campo de nomes é sempre tomado como classes. Se você não marcar isto, poucos números inteiros são testados como números e como classes.</translation>
</message>
<message>
<source>Residuals</source>
<translation>Resíduos</translation>
</message>
<message>
<source>The tested samples with their errors.</source>
<translation>As amostras testadas, com seus erros.</translation>
</message>
<message>
<source>Share of samples given their true class</source>
<translation>Proporção de amostras com sua classe verdadeira</translation>
</message>
<message>
<source>Gaps in time need a time field. Choose one, or another method.</source>
<translation>Falhas no tempo precisam de um campo de tempo. Escolha um, ou outro método.</translation>
</message>
<message>
<source>Field "{name}" holds classes, which are tested as Indicator kriging maps them: with no time, drift, trend, mean, transform, bounds, cycle or errors. Leave those unset, or choose a field of numbers.</source>
<translation>O campo "{name}" contém classes, testadas como Krigagem indicadora as mapeia: sem tempo, deriva, tendência, média, transformação, cotas, ciclo ou erros. Deixe-os sem definir, ou escolha um campo numérico.</translation>
</message>
<message>
<source>Each class has its own model, so no model file is written.</source>
<translation>Cada classe tem seu próprio modelo, então nenhum arquivo de modelo é gravado.</translation>
</message>
<message>
<source>{name}: probability given to the true class</source>
<translation>{name}: probabilidade dada à classe verdadeira</translation>
</message>
<message>
<source>If the values are codes of classes, their RMSE means nothing, and this counts instead. {verdict}</source>
<translation>Se os valores são códigos de classes, seu RMSE não significa nada, e vale isto. {verdict}</translation>
</message>
<message>
<source>The model was given, and is the same throughout.</source>
<translation>O modelo foi informado e é o mesmo em todo o teste.</translation>
</message>
<message>
<source>The model was fitted again in each fold, without its withheld samples.</source>
<translation>O modelo foi reajustado em cada partição, sem as amostras retiradas.</translation>
</message>
<message>
<source>The model was fitted on all samples, and never saw the test layer.</source>
<translation>O modelo foi ajustado com todas as amostras e nunca viu a camada de teste.</translation>
</message>
<message>
<source>The model was fitted on all samples, so the scores are a little optimistic.</source>
<translation>O modelo foi ajustado com todas as amostras, o que torna as métricas um pouco otimistas.</translation>
</message>
<message>
<source>The test: {method}. {source}</source>
<translation>O teste: {method}. {source}</translation>
</message>
<message>
<source>{count} tested {count:sample is censored, and is|samples are censored, and are} scored against a value that was inferred for {count:it|them}. The field "censored" marks {count:it|them}.</source>
<translation>Amostras testadas que são censuradas: {count}. Elas são avaliadas contra um valor inferido, e o campo "censored" as marca.</translation>
</message>
<message>
<source>Each sample against its estimate while it was withheld.</source>
<translation>Cada amostra contra sua estimativa enquanto estava retida.</translation>
</message>
<message>
<source>Kriging weights</source>
<translation>Pesos da krigagem</translation>
</message>
<message>
<source>screen effect,influence,neighbours,point,explain</source>
<translation>efeito de tela,influência,vizinhos,ponto,explicar</translation>
</message>
<message>
<source>Shows how much each sample counts in the estimate at one point.

Use it to understand an odd spot on a map, or to see how a model and a search behave. A sample behind a nearer one gets little weight, or a negative one: the screen effect.</source>
<translation>Mostra quanto cada amostra pesa na estimativa em um ponto.

Use para entender uma mancha estranha no mapa, ou para ver como um modelo e uma busca se comportam. Uma amostra atrás de outra mais próxima recebe peso pequeno ou negativo: é o efeito de tela.</translation>
</message>
<message>
<source>Where to estimate. Click it on the map.</source>
<translation>Onde estimar. Clique no local no mapa.</translation>
</message>
<message>
<source>Level</source>
<translation>Nível</translation>
</message>
<message>
<source>In 3D: the point's vertical coordinate.</source>
<translation>Em 3D: a coordenada vertical do ponto.</translation>
</message>
<message>
<source>The samples with their weights.</source>
<translation>As amostras, com seus pesos.</translation>
</message>
<message>
<source>The weights apply to the values less their trend and drift.</source>
<translation>Os pesos se aplicam aos valores descontadas a tendência e a deriva.</translation>
</message>
<message>
<source>{name} weights</source>
<translation>Pesos de {name}</translation>
</message>
<message>
<source>The estimate is {estimate}, with a standard deviation of {deviation}. The weights sum to {total}, and {negative} of them {negative:is|are} negative.</source>
<translation>A estimativa é {estimate}, com desvio padrão de {deviation}. Os pesos somam {total}, e {negative} deles {negative:é negativo|são negativos}.</translation>
</message>
<message>
<source>The point needs its drift. Give a drift raster for each drift field.</source>
<translation>O ponto precisa de sua deriva. Informe um raster de deriva para cada campo de deriva.</translation>
</message>
<message>
<source>A level and a vertical coordinate go together. Give both or neither.</source>
<translation>O nível e a coordenada vertical andam juntos. Informe ambos ou nenhum.</translation>
</message>
<message>
<source>The samples with the largest weights. The cross is the point.</source>
<translation>As amostras com os maiores pesos. A cruz é o ponto.</translation>
</message>
<message>
<source>Where to sample next</source>
<translation>Onde amostrar em seguida</translation>
</message>
<message>
<source>sampling design,densify,monitoring network,infill,optimise,thin,redundant stations</source>
<translation>plano amostral,adensar,rede de monitoramento,preenchimento,otimizar,reduzir,estações redundantes</translation>
</message>
<message>
<source>Finds the places where new samples would improve the map most.

Use it to plan the next campaign, or without samples but with a model to plan the first. It can also rank the stations that a network would miss least. The gain is known beforehand, from where the samples are and from how rough they have been nearby.</source>
<translation>Encontra os lugares onde novas amostras mais melhorariam o mapa.

Use-o para planejar a próxima campanha, ou sem amostras mas com um modelo para planejar a primeira. Também pode ordenar as estações que menos fariam falta a uma rede. O ganho é conhecido de antemão, por onde estão as amostras e por quanto variaram por perto.</translation>
</message>
<message>
<source>Number of places</source>
<translation>Número de locais</translation>
</message>
<message>
<source>How many to add, or to drop.</source>
<translation>Quantos acrescentar, ou remover.</translation>
</message>
<message>
<source>Goal</source>
<translation>Objetivo</translation>
</message>
<message>
<source>The mean variance serves the map as a whole, and the largest its worst corner. The doubt puts samples where it is unclear whether a threshold is exceeded.</source>
<translation>A variância média serve ao mapa como um todo, e a maior ao seu pior canto. A dúvida põe amostras onde não está claro se um limiar é excedido.</translation>
</message>
<message>
<source>Lowest mean variance</source>
<translation>Menor variância média</translation>
</message>
<message>
<source>Lowest largest variance</source>
<translation>Menor variância máxima</translation>
</message>
<message>
<source>Least doubt about a threshold</source>
<translation>Menor dúvida sobre um limiar</translation>
</message>
<message>
<source>For that goal, in the data's units.</source>
<translation>Para esse objetivo, nas unidades dos dados.</translation>
</message>
<message>
<source>Candidates</source>
<translation>Candidatos</translation>
</message>
<message>
<source>The only places that can be sampled, such as existing wells. Unset, any cell of the map.</source>
<translation>Os únicos locais que podem ser amostrados, como poços existentes. Sem valor, qualquer célula do mapa.</translation>
</message>
<message>
<source>Thin the network instead</source>
<translation>Em vez disso, reduzir a rede</translation>
</message>
<message>
<source>Ranks the samples that the map would miss least.</source>
<translation>Ordena as amostras que menos fariam falta ao mapa.</translation>
</message>
<message>
<source>In the order of their rank, with the map's mean variance once each is in, or out.</source>
<translation>Em ordem, com a variância média do mapa depois que cada um entra, ou sai.</translation>
</message>
<message>
<source>The kriging variance after them all.</source>
<translation>A variância de krigagem depois de todos eles.</translation>
</message>
<message>
<source>A threshold goes with the goal "Least doubt about a threshold". Give both, or neither.</source>
<translation>Um limiar acompanha o objetivo "Menor dúvida sobre um limiar". Informe ambos, ou nenhum.</translation>
</message>
<message>
<source>Thinning drops samples, and takes no candidates. Leave them unset.</source>
<translation>Reduzir a rede remove amostras, e não aceita candidatos. Deixe-os sem valor.</translation>
</message>
<message>
<source>Thinning, a threshold, class rasters, all drift bands and a value on the outline each need samples. Give samples, or leave those unset.</source>
<translation>Reduzir a rede, um limiar, rasters de classes, todas as bandas de deriva e um valor no contorno precisam de amostras. Informe amostras, ou deixe-os sem valor.</translation>
</message>
<message>
<source>Variance afterwards</source>
<translation>Variância depois</translation>
</message>
<message>
<source>Stations to drop</source>
<translation>Estações a remover</translation>
</message>
<message>
<source>Places to sample</source>
<translation>Locais a amostrar</translation>
</message>
<message>
<source>These places are too few to estimate the trend and drift from.</source>
<translation>Estes locais são poucos demais para estimar a tendência e a deriva.</translation>
</message>
<message>
<source>With {count:this|these} {count} {count:place|places}, the mean kriging variance is {mean}, and the largest {largest}.</source>
<translation>Com {count} {count:lugar|lugares}, a variância média de krigagem é {mean}, e a maior {largest}.</translation>
</message>
<message>
<source>Without {count:this|these} {count} {count:station|stations}, the mean kriging variance rises from {before} to {mean}. The largest is then {largest}.</source>
<translation>Com {count} {count:estação|estações} a menos, a variância média de krigagem sobe de {before} para {mean}. A maior é então {largest}.</translation>
</message>
<message>
<source>With {count:this|these} {count} {count:place|places}, the mean kriging variance falls from {before} to {mean}. The largest is then {largest}.</source>
<translation>Com {count} {count:lugar|lugares} a mais, a variância média de krigagem cai de {before} para {mean}. A maior é então {largest}.</translation>
</message>
<message>
<source>Those variances are of the transformed values.</source>
<translation>Essas variâncias são dos valores transformados.</translation>
</message>
<message>
<source>Today, about {before}% of the map is put on the wrong side of {threshold}. With these places, expect {after}%, which removes {removed}% of that doubt.</source>
<translation>Hoje, cerca de {before}% do mapa fica do lado errado de {threshold}. Com estes lugares, espere {after}%, o que elimina {removed}% dessa dúvida.</translation>
</message>
<message>
<source>The places by their rank, and as dots the samples so far.</source>
<translation>Os locais pela sua ordem e, como pontos, as amostras atuais.</translation>
</message>
<message>
<source>Remaining error</source>
<translation>Erro restante</translation>
</message>
<message>
<source>The kriging standard deviation against the number of samples. Where the curve is flat, one sample more or less matters little. No number of samples removes the nugget.</source>
<translation>O desvio padrão de krigagem conforme o número de amostras. Onde a curva é plana, uma amostra a mais ou a menos pouco importa. Nenhum número de amostras elimina o efeito pepita.</translation>
</message>
<message>
<source>Typical cell</source>
<translation>Célula típica</translation>
</message>
<message>
<source>Worst cell</source>
<translation>Pior célula</translation>
</message>
<message>
<source>Likelihood</source>
<translation>Verossimilhança</translation>
</message>
<message>
<source>Likelihood of thinned samples</source>
<translation>Verossimilhança de amostras desbastadas</translation>
</message>
<message>
<source>All samples have one value, and the outline has another, so no model can be fitted. Check the value field, or give a model.</source>
<translation>Todas as amostras têm o mesmo valor e o contorno tem outro, então nenhum modelo pode ser ajustado. Verifique o campo de valores ou informe um modelo.</translation>
</message>
<message>
<source>the values themselves</source>
<translation>os próprios valores</translation>
</message>
<message>
<source>the square root</source>
<translation>a raiz quadrada</translation>
</message>
<message>
<source>the logarithm</source>
<translation>o logaritmo</translation>
</message>
<message>
<source>the arcsine of the square root</source>
<translation>o arco-seno da raiz quadrada</translation>
</message>
<message>
<source>{count} models were fitted, and weighted by how well they explain the samples and predict withheld ones.</source>
<translation>Foram ajustados {count} modelos, ponderados por quão bem explicam as amostras e preveem as retidas.</translation>
</message>
<message>
<source>The samples lie in lines or clusters, so their near neighbours were withheld too, to make the test as hard as the map.</source>
<translation>As amostras estão em linhas ou agrupamentos, então as vizinhas próximas também foram retidas, para que o teste seja tão difícil quanto o mapa.</translation>
</message>
<message>
<source>The mean has a linear trend.</source>
<translation>A média tem uma tendência linear.</translation>
</message>
<message>
<source>The samples suggest that the effect of a drift, or of the depth, bends or differs by district. {percent}% of the estimate comes from a model that follows that.</source>
<translation>As amostras sugerem que o efeito de uma deriva, ou da profundidade, se curva ou varia por região. {percent}% da estimativa vem de um modelo que leva isso em conta.</translation>
</message>
<message>
<source>Weak drifts are held back: {percent}% of the estimate comes from a model that shrinks their slopes, and does not follow them far beyond the samples.</source>
<translation>As derivas fracas são contidas: {percent}% da estimativa vem de um modelo que reduz suas inclinações e não as segue muito além das amostras.</translation>
</message>
<message>
<source>The values look like amounts, so no estimate is negative. The map is made by kriging {transforms}. To turn that off, choose None as the transform.</source>
<translation>Os valores parecem quantidades, então nenhuma estimativa é negativa. O mapa é feito krigando {transforms}. Para desativar isso, escolha Nenhuma como transformação.</translation>
</message>
<message>
<source>The samples leave open whether the variable can be negative, and the error allows for both. If it cannot, set the lower bound to 0. If it can, choose None as the transform.</source>
<translation>As amostras não esclarecem se a variável pode ser negativa, e o erro admite os dois casos. Se não pode, defina a cota inferior como 0. Se pode, escolha Nenhuma como transformação.</translation>
</message>
<message>
<source>Because the values are skewed or crowded against 0, the map comes from kriging {transforms}, and is never negative.</source>
<translation>Como os valores são assimétricos ou se acumulam junto de 0, o mapa é feito krigando {transforms}, e nunca é negativo.</translation>
</message>
<message>
<source>the logarithm, after adding {shift}</source>
<translation>o logaritmo, após somar {shift}</translation>
</message>
<message>
<source>{link}, with the drift transformed alike</source>
<translation>{link}, com a deriva transformada do mesmo modo</translation>
</message>
<message>
<source>{link}, with curved drifts</source>
<translation>{link}, com derivas curvas</translation>
</message>
<message>
<source>{link}, with shrunk drifts</source>
<translation>{link}, com derivas atenuadas</translation>
</message>
<message>
<source>{name} ({percent}%)</source>
<translation>{name} ({percent}%)</translation>
</message>
<message>
<source>{first} and {second}</source>
<translation>{first} e {second}</translation>
</message>
<message>
<source>The variance is the model's, as the samples cannot calibrate it.</source>
<translation>A variância é a do modelo, pois as amostras não conseguem calibrá-la.</translation>
</message>
<message>
<source>Withheld samples bear out the model's variance, all over the map.</source>
<translation>As amostras retidas confirmam a variância do modelo em todo o mapa.</translation>
</message>
<message>
<source>To match the errors of withheld samples, the standard deviation is {ratio} times the model's everywhere.</source>
<translation>Para igualar os erros das amostras retidas, o desvio padrão é em toda parte {ratio} vezes o do modelo.</translation>
</message>
<message>
<source>Withheld samples show that some parts of the map are harder than others, so the error is calibrated locally. The standard deviation is mostly from {low} to {high} times the model's.</source>
<translation>As amostras retidas indicam que algumas partes do mapa são mais difíceis que outras, então o erro é calibrado localmente. O desvio padrão fica quase sempre entre {low} e {high} vezes o do modelo.</translation>
</message>
<message>
<source>Give each sample's source, of several that samples share.</source>
<translation>Informe a origem de cada amostra, dentre várias que as amostras compartilhem.</translation>
</message>
<message>
<source>The {name} must be an array of numbers.</source>
<translation>"{name}" deve ser um array de números.</translation>
</message>
<message>
<source>The {name} have shape {shape}. Give one row for each point.</source>
<translation>"{name}" tem formato {shape}. Informe uma linha para cada ponto.</translation>
</message>
<message>
<source>A scheduler is set, but Dask could not be loaded ({reason}). Install the package "distributed" for the Python of QGIS, or clear the scheduler in the Processing settings and in VARIOKRIGE_SCHEDULER.</source>
<translation>Há um agendador definido, mas o Dask não pôde ser carregado ({reason}). Instale o pacote "distributed" para o Python do QGIS, ou apague o agendador nas opções de Processamento e em VARIOKRIGE_SCHEDULER.</translation>
</message>
<message>
<source>The cluster at {address} lacks this version of the package "{package}". Install it for the scheduler and for every worker, and restart them.</source>
<translation>O cluster em {address} não tem esta versão do pacote "{package}". Instale-a no agendador e em cada nó, e reinicie-os.</translation>
</message>
<message>
<source>The tiles go to a cluster of {count} {count:worker|workers}.</source>
<translation>Os blocos do mapa vão para um cluster de {count} {count:nó|nós}.</translation>
</message>
<message>
<source>The cluster at {address} cannot be used ({reason}). Check that its scheduler and workers run and have enough memory, or clear the scheduler in the Processing settings and in VARIOKRIGE_SCHEDULER.</source>
<translation>O cluster em {address} não pode ser usado ({reason}). Verifique se o agendador e os nós estão ativos e têm memória suficiente, ou apague o agendador nas opções de Processamento e em VARIOKRIGE_SCHEDULER.</translation>
</message>
<message>
<source>Variokrige needs the Python package scipy, which could not be loaded ({reason}). On Windows, run the OSGeo4W setup and add python3-scipy. On Linux, install python3-scipy with the package manager. In Flatpak, run: flatpak run --command=pip3 org.qgis.qgis install --user scipy. Then restart QGIS.</source>
<translation>O Variokrige precisa do pacote Python scipy, que não pôde ser carregado ({reason}). No Windows, execute o instalador OSGeo4W e adicione python3-scipy. No Linux, instale python3-scipy com o gerenciador de pacotes. No Flatpak, execute: flatpak run --command=pip3 org.qgis.qgis install --user scipy. Depois, reinicie o QGIS.</translation>
</message>
<message>
<source>"{value}" is not a choice for {name}. Use one of: {choices}.</source>
<translation>"{value}" não é uma opção para {name}. Use uma destas: {choices}.</translation>
</message>
<message>
<source>{first} {second}</source>
<translation>{first} {second}</translation>
</message>
<message>
<source>"{unit}" is not a distance unit. Use one of: {known}.</source>
<translation>"{unit}" não é uma unidade de distância. Use uma destas: {known}.</translation>
</message>
<message>
<source>Cokriging of {count} variables needs a model for each and for each pair, written "{labels}". Give them all, or none to have them fitted.</source>
<translation>A cokrigagem de {count} variáveis exige um modelo para cada uma e para cada par, na forma "{labels}". Informe todos, ou nenhum para que sejam ajustados.</translation>
</message>
<message>
<source>Cokriging needs structures with a sill. Use a family such as spherical.</source>
<translation>A cokrigagem exige estruturas com patamar. Use uma família como a esférica (spherical).</translation>
</message>
<message>
<source>The sills of {structure} make no valid model. Each variable needs a sill above 0, and a pair's may not exceed the geometric mean of its two variables' sills for that same structure and range.</source>
<translation>Os patamares de {structure} não formam um modelo válido. Cada variável precisa de um patamar maior que 0, e o de um par não pode exceder a média geométrica dos patamares de suas duas variáveis, para a mesma estrutura e o mesmo alcance.</translation>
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
<translation>Estável</translation>
</message>
<message>
<source>Cardinal sine (hole effect)</source>
<translation>Seno cardinal (efeito buraco)</translation>
</message>
<message>
<source>Damped cosine</source>
<translation>Cosseno amortecido</translation>
</message>
<message>
<source>Triangular (one dimension)</source>
<translation>Triangular (uma dimensão)</translation>
</message>
<message>
<source>A known mean needs a model with a sill, and linear and power models have none. Leave the mean unset, or use a family such as spherical.</source>
<translation>Uma média conhecida exige um modelo com patamar, e os modelos linear e potência não têm. Deixe a média em branco, ou use uma família como a esférica (spherical).</translation>
</message>
<message>
<source>{structure} is not a valid model in {dimension} dimensions. Give a period of at least {period}, a shorter range, or ratio=0 for a wave in one direction.</source>
<translation>{structure} não é um modelo válido em {dimension} dimensões. Informe um período de pelo menos {period}, um alcance menor, ou ratio=0 para uma onda em uma só direção.</translation>
</message>
<message>
<source>The {family} family is not valid for these samples, which span {dimension} dimensions (longitude and latitude over a continent count as 3). Use the spherical family.</source>
<translation>A família {family} não é válida para estas amostras, que ocupam {dimension} dimensões (longitude e latitude em escala continental contam como 3). Use a família esférica (spherical).</translation>
</message>
<message>
<source>The model text has {count} characters, and the limit is {limit}. Shorten it.</source>
<translation>O texto do modelo tem {count} caracteres, e o limite é {limit}. Encurte-o.</translation>
</message>
<message>
<source>Expected + or * between structures.</source>
<translation>Esperava-se + ou * entre as estruturas.</translation>
</message>
<message>
<source>{family} has no sill, so it cannot be multiplied. Add it with + instead.</source>
<translation>{family} não tem patamar, por isso não pode ser multiplicado. Some-o com +.</translation>
</message>
<message>
<source>The model has more than {limit} structures. Use fewer.</source>
<translation>O modelo tem mais de {limit} estruturas. Use menos.</translation>
</message>
<message>
<source>At the end of the model text: {problem}</source>
<translation>No fim do texto do modelo: {problem}</translation>
</message>
<message>
<source>At character {position} of the model text ("{excerpt}"): {problem}</source>
<translation>No caractere {position} do texto do modelo ("{excerpt}"): {problem}</translation>
</message>
<message>
<source>A model with space(…) or time(…) needs samples with a time field.</source>
<translation>Um modelo com space(…) ou time(…) precisa de amostras com um campo de tempo.</translation>
</message>
<message>
<source>Expected an opening bracket.</source>
<translation>Esperava-se um parêntese de abertura.</translation>
</message>
<message>
<source>space(…) and time(…) cannot lie in each other. Multiply them.</source>
<translation>space(…) e time(…) não podem ficar um dentro do outro. Multiplique-os.</translation>
</message>
<message>
<source>Brackets nest more than {limit} deep. Use fewer.</source>
<translation>Há mais de {limit} níveis de parênteses. Use menos.</translation>
</message>
<message>
<source>Expected a closing bracket.</source>
<translation>Esperava-se um parêntese de fechamento.</translation>
</message>
<message>
<source>Expected a structure, such as spherical(1, 500).</source>
<translation>Esperava-se uma estrutura, como spherical(1, 500).</translation>
</message>
<message>
<source>Expected a comma or a closing bracket.</source>
<translation>Esperava-se uma vírgula ou um parêntese de fechamento.</translation>
</message>
<message>
<source>This number needs a name, as in azimuth=30 or exponent=1.5. Write decimals with a point, not a comma.</source>
<translation>Este número precisa de um nome, como em azimuth=30 ou exponent=1.5. Escreva os decimais com ponto, não com vírgula.</translation>
</message>
<message>
<source>The {name} is given twice. Give it once.</source>
<translation>O parâmetro {name} foi informado duas vezes. Informe-o só uma vez.</translation>
</message>
<message>
<source>Expected a number, such as 0.5.</source>
<translation>Esperava-se um número, como 0.5.</translation>
</message>
<message>
<source>With a time field, say what {family} varies with: put it in space(…) or time(…), as in nugget(1) + space(spherical(3, 900)) * time(exponential(1, 5)).</source>
<translation>Com um campo de tempo, diga com o que {family} varia: coloque-o em space(…) ou time(…), como em nugget(1) + space(spherical(3, 900)) * time(exponential(1, 5)).</translation>
</message>
<message>
<source>{family} has no sill, and a model over time needs one. Use a family such as exponential, with a long range.</source>
<translation>{family} não tem patamar, e um modelo no tempo precisa de um. Use uma família como exponential, com alcance longo.</translation>
</message>
<message>
<source>slope(…) cannot be multiplied. Add it with + instead.</source>
<translation>slope(…) não pode ser multiplicado. Some-o com +.</translation>
</message>
<message>
<source>Time has no directions. Give the anisotropy under space(…).</source>
<translation>O tempo não tem direções. Informe a anisotropia dentro de space(…).</translation>
</message>
<message>
<source>"{name}" is not a model family. Did you mean "{close}"?</source>
<translation>"{name}" não é uma família de modelos. Você quis dizer "{close}"?</translation>
</message>
<message>
<source>"{name}" is not a model family. Use one of: {known}.</source>
<translation>"{name}" não é uma família de modelos. Use uma destas: {known}.</translation>
</message>
<message>
<source>{family} has no "{name}". It takes: {allowed}.</source>
<translation>{family} não tem "{name}". Aceita: {allowed}.</translation>
</message>
<message>
<source>{family} has both a range and a scale. Give one of them.</source>
<translation>{family} tem alcance (range) e também escala (scale). Informe só um deles.</translation>
</message>
<message>
<source>The sill of {family} is {value}. Give 0 or more.</source>
<translation>O patamar de {family} é {value}. Informe 0 ou mais.</translation>
</message>
<message>
<source>The {name} of {family} is {value}. Give more than 0.</source>
<translation>O parâmetro {name} de {family} é {value}. Informe mais que 0.</translation>
</message>
<message>
<source>The ratio of {family} is {value}. Give the shortest range over the longest, from 0 to 1, and the direction of the longest as the azimuth.</source>
<translation>A razão (ratio) de {family} é {value}. Informe o menor alcance dividido pelo maior, de 0 a 1, e a direção do maior como azimute (azimuth).</translation>
</message>
<message>
<source>The {name} of {family} is {value}. Give a number between {low} and {high}.</source>
<translation>O parâmetro {name} de {family} é {value}. Informe um número entre {low} e {high}.</translation>
</message>
<message>
<source>{family} needs its {name}. Give {needed}.</source>
<translation>{family} precisa do parâmetro {name}. Informe {needed}.</translation>
</message>
<message>
<source>{count} {count:sample lies|samples lie} on a barrier or just ashore, and {count:is|are} moved to the nearest side, by at most {distance} (first: feature {feature}). Check that it is the right side.</source>
<translation>{count} {count:amostra está|amostras estão} em uma barreira ou logo na margem, e {count:é movida|são movidas} para o lado mais próximo, no máximo {distance} (primeira: feição {feature}). Verifique se é o lado certo.</translation>
</message>
<message>
<source>{count} {count:sample lies|samples lie} more than {distance} outside the domain or inside a barrier, and {count:is|are} left out (first: feature {feature}).</source>
<translation>{count} {count:amostra está|amostras estão} a mais de {distance} fora do domínio ou dentro de uma barreira, e {count:é omitida|são omitidas} (primeira: feição {feature}).</translation>
</message>
<message>
<source>No sample lies in the domain and outside the barriers. Check each layer's CRS. Give water as the domain, or land as barriers.</source>
<translation>Nenhuma amostra está no domínio e fora das barreiras. Verifique o SRC de cada camada. Informe a água como domínio, ou a terra como barreiras.</translation>
</message>
<message>
<source>No path leads from a sample to any of the {targets}. Check the barriers, the domain and each CRS.</source>
<translation>Nenhum caminho leva de uma amostra ao que se quer estimar ({targets}). Verifique as barreiras, o domínio e cada SRC.</translation>
</message>
<message>
<source>{count} of the {targets} {count:lies|lie} in a part that no sample can reach, and {count:has|have} no estimate.</source>
<translation>{count} {targets} ficam em uma parte que nenhuma amostra alcança, e não têm estimativa.</translation>
</message>
<message>
<source>{breaklines} breaklines, along which the slope may break, and {contours} contours are used as {count} samples beside the points.</source>
<translation>{breaklines} linhas de quebra, ao longo das quais a inclinação pode quebrar, e {contours} curvas de nível são usadas como {count} amostras além dos pontos.</translation>
</message>
<message>
<source>At {count} of {total} places, the lines differ from the points beside them by {misfit} or more. Check every vertex's height, and that both hold the same variable, in the same unit and from the same datum.</source>
<translation>Em {count} de {total} locais, as linhas diferem dos pontos vizinhos em {misfit} ou mais. Verifique a altura de cada vértice, e se ambos têm a mesma variável, na mesma unidade e a partir do mesmo datum.</translation>
</message>
<message>
<source>Every sample of "{name}" has parts that miss the total. Correct them, or the total.</source>
<translation>Em todas as amostras de "{name}" as partes não somam o total. Corrija-as, ou corrija o total.</translation>
</message>
<message>
<source>Field "{field}" has {count} {count:value|values} below 0 (first: feature {feature}), which no part of a total can be. Correct {count:it, or empty it if it marks|them, or empty them if they mark} a missing value.</source>
<translation>O campo "{field}" tem {count} {count:valor|valores} abaixo de 0 (primeiro: feição {feature}), o que nenhuma parte de um total pode ser. Corrija isso, ou esvazie o que marcar um valor ausente.</translation>
</message>
<message>
<source>The fields typically add up to {typical}, and not to the total of {total}. Choose every part, correct the total, or leave it unset.</source>
<translation>Os campos costumam somar {typical}, e não o total de {total}. Escolha todas as partes, corrija o total, ou deixe-o sem definir.</translation>
</message>
<message>
<source>The parts of {count} {count:sample|samples} miss the total by over {percent}%, so {count:that sample is|those samples are} left out (first: feature {feature}, whose parts add up to {sum}).</source>
<translation>As partes de {count} {count:amostra|amostras} erram o total em mais de {percent}%, então {count:ela é omitida|elas são omitidas} (primeira: feição {feature}, cujas partes somam {sum}).</translation>
</message>
<message>
<source>The parts of {count} {count:sample|samples} miss the total a little, and are scaled to it.</source>
<translation>As partes de {count} {count:amostra|amostras} erram um pouco o total, e são ajustadas a ele.</translation>
</message>
<message>
<source>{count} {count:sample lacks|samples lack} one part, which is taken to be what the others leave of the total.</source>
<translation>Falta uma parte a {count} {count:amostra|amostras}, que é tomada como o que as outras deixam do total.</translation>
</message>
<message>
<source>have no size above 0 in "{name}"</source>
<translation>não têm tamanho acima de 0 em "{name}"</translation>
</message>
<message>
<source>The count of feature {feature} is negative. Correct it, or leave the size unset.</source>
<translation>A contagem da feição {feature} é negativa. Corrija-a, ou deixe o tamanho sem definir.</translation>
</message>
<message>
<source>The counts are not whole numbers, so they are taken for amounts, such as a catch by weight, and divided by their sizes. If they are rates already, multiply them by their sizes first.</source>
<translation>As contagens não são números inteiros, então são tomadas como quantidades, como uma captura em peso, e divididas por seus tamanhos. Se já são taxas, multiplique-as antes por seus tamanhos.</translation>
</message>
<message>
<source>The counts are taken for cases among trials, so the rate is from 0 to 1.</source>
<translation>As contagens são tomadas como casos entre ensaios, então a taxa vai de 0 a 1.</translation>
</message>
<message>
<source>The counts are taken for events by effort, so the rate may pass 1.</source>
<translation>As contagens são tomadas como eventos por esforço, então a taxa pode passar de 1.</translation>
</message>
<message>
<source>Only {count} counts exceed their size (first: feature {feature}). If the sizes are people or trials, correct those, and the rate will stay below 1.</source>
<translation>Só {count} contagens excedem seu tamanho (a primeira: feição {feature}). Se os tamanhos são pessoas ou ensaios, corrija-as, e a taxa ficará abaixo de 1.</translation>
</message>
<message>
<source>{count} {count:value is|values are} censored, and nothing need be set for them. These figures take an inferred value for each. Do not replace them with half the limit.</source>
<translation>{count} {count:valor é censurado|valores são censurados}, e nada precisa ser definido. Estes números usam um valor inferido para cada um. Não os substitua pela metade do limite.</translation>
</message>
<message>
<source>{count} samples have the least value, {value}. If it stands for a non-detect, write the limit as in &lt;0.1, or mark those samples in a non-detect flag field.</source>
<translation>{count} amostras têm o menor valor, {value}. Se ele representa uma não detecção, escreva o limite como em &lt;0.1, ou marque essas amostras em um campo de marcas de não detecção.</translation>
</message>
<message>
<source>Bounds: the values look like shares of {whole}. If they are, set the lower bound to 0 and the upper bound to {whole}, or the map will overshoot them.</source>
<translation>Cotas: os valores parecem partes de {whole}. Se forem, defina a cota inferior como 0 e a superior como {whole}, ou o mapa as ultrapassará.</translation>
</message>
<message>
<source>Directions: values near 0 lie beside values near 360. If they are directions, set the cycle to 360, or the map will turn the wrong way round between them.</source>
<translation>Direções: há valores perto de 0 ao lado de valores perto de 360. Se são direções, defina o ciclo como 360, ou o mapa girará pelo lado errado entre eles.</translation>
</message>
<message>
<source>Composition: the fields {names} add up to {total}. Map them together with Kriging of many fields and that total, so that the maps add up to it too.</source>
<translation>Composição: os campos {names} somam {total}. Mapeie-os juntos com Krigagem de vários campos e esse total, para que os mapas também o somem.</translation>
</message>
<message>
<source>Counts: the values look like counts, and "{size}" like the people, trials or effort behind them. If so, choose it as the size field. The map is then the rate, and a small sample counts for less.</source>
<translation>Contagens: os valores parecem contagens, e "{size}" as pessoas, ensaios ou esforço por trás delas. Se for assim, escolha-o como campo de tamanho. O mapa é então a taxa, e uma amostra pequena conta menos.</translation>
</message>
<message>
<source>Offsets: where the classes of "{name}" meet, the values jump by about {step}. If they are machines, campaigns or laboratories, choose it as the source field. If they are kinds of ground, it is a class drift.</source>
<translation>Desvios: onde as classes de "{name}" se encontram, os valores saltam cerca de {step}. Se são máquinas, campanhas ou laboratórios, escolha-o como campo de origem. Se são tipos de terreno, é uma deriva de classes.</translation>
</message>
<message>
<source>One sample lies far from all the others (feature {feature}, at {x}, {y}). It is kept, but the default extent and the automatic model ignore it. Check its coordinates, or filter it out.</source>
<translation>Uma amostra está longe de todas as outras (feição {feature}, em {x}, {y}). Ela é mantida, mas a extensão padrão e o modelo automático a ignoram. Verifique as suas coordenadas ou exclua-a com um filtro.</translation>
</message>
<message>
<source>{count} samples lie far from all the others (first: feature {feature}, at {x}, {y}). They are kept, but the default extent and the automatic model ignore them. Check their coordinates, or filter them out.</source>
<translation>{count} amostras estão longe de todas as outras (a primeira: feição {feature}, em {x}, {y}). Elas são mantidas, mas a extensão padrão e o modelo automático as ignoram. Verifique as coordenadas ou filtre-as.</translation>
</message>
<message>
<source>There are no samples. Give at least one point with a value.</source>
<translation>Não há amostras. Informe pelo menos um ponto com valor.</translation>
</message>
<message>
<source>The coordinates have {count} columns. Give 1 to 3, or longitude and latitude.</source>
<translation>As coordenadas têm {count} colunas. Informe de 1 a 3, ou longitude e latitude.</translation>
</message>
<message>
<source>Give one name for each column of drift values.</source>
<translation>Informe um nome para cada coluna de valores de deriva.</translation>
</message>
<message>
<source>A measurement-error variance is negative. Give 0 or more.</source>
<translation>Uma variância do erro de medição é negativa. Informe 0 ou mais.</translation>
</message>
<message>
<source>The coordinates are not longitude and latitude in degrees. Give longitude first, or leave `geographic` off for planar coordinates.</source>
<translation>As coordenadas não são longitude e latitude em graus. Informe primeiro a longitude, ou deixe `geographic` desativado para coordenadas planas.</translation>
</message>
<message>
<source>With a vertical coordinate, longitude and latitude must stay within about 1,200 km of their centre. Project the samples, or split them.</source>
<translation>Com uma coordenada vertical, longitude e latitude devem ficar a até cerca de 1200 km de seu centro. Projete as amostras, ou divida-as.</translation>
</message>
<message>
<source>There {count:is|are} {count} {count:point|points} but {rows} {rows:row|rows} of {name}. Give one row for each point.</source>
<translation>Há {count} pontos, mas {rows} linhas de {name}. Informe uma linha para cada ponto.</translation>
</message>
<message>
<source>Row {row} of {name} holds {value}. Leave out samples with missing or infinite numbers, and rescale numbers beyond {limit}.</source>
<translation>A linha {row} de {name} contém {value}. Remova as amostras com números ausentes ou infinitos, e mude a escala dos números além de {limit}.</translation>
</message>
<message>
<source>{count:has|have} no value of "{name}"</source>
<translation>não {count:tem|têm} valor de "{name}"</translation>
</message>
<message>
<source>No sample is left in "{layer}": the last {count} {lack}. Check the fields, and the CRS and extent of each layer.</source>
<translation>Não resta nenhuma amostra em "{layer}": as últimas {count} {lack}. Verifique os campos, e o SRC e a extensão de cada camada.</translation>
</message>
<message>
<source>{count} of {total} features in "{layer}" {lack}, and {count:is|are} left out (first: feature {feature}).</source>
<translation>{count} de {total} feições de "{layer}" {lack}, e {count:é omitida|são omitidas} (primeira: feição {feature}).</translation>
</message>
<message>
<source>"{name}" is {mark} at {count} {count:sample|samples}, which is taken to mean no value.</source>
<translation>"{name}" é {mark} em {count} {count:amostra|amostras}, o que é tomado como sem valor.</translation>
</message>
<message>
<source>{count} {count:value|values} of "{name}" {count:is|are} negative, and all of them are one of: {limits}. They are used as numbers, but probably stand for values below a detection limit. To have them read so, make a text field in the Field calculator with {formula} and choose that.</source>
<translation>{count} valores de "{name}" são negativos, e todos são um destes: {limits}. Eles são usados como números, mas provavelmente representam valores abaixo de um limite de detecção. Para que sejam lidos assim, crie um campo de texto na Calculadora de campo com {formula} e escolha-o.</translation>
</message>
<message>
<source>"{name}" is {mark} at {count} {count:sample|samples} (first: feature {feature}). That is likely a missing-value mark, but it is used as a number. Filter those samples out, or set them to NULL.</source>
<translation>"{name}" é {mark} em {count} {count:amostra|amostras} (primeira: feição {feature}). Provavelmente é uma marca de valor ausente, mas é usado como número. Filtre essas amostras, ou defina-as como NULL.</translation>
</message>
<message>
<source>At the samples, field "{field}" and raster "{raster}" typically differ by {gap}. They must be the same variable in the same unit, and listed in the same order.</source>
<translation>Nas amostras, o campo "{field}" e o raster "{raster}" diferem tipicamente em {gap}. Eles devem ser a mesma variável, na mesma unidade, e estar listados na mesma ordem.</translation>
</message>
<message>
<source>"{layer}" lies far from every sample. Check its CRS.</source>
<translation>"{layer}" está longe de todas as amostras. Verifique seu SRC.</translation>
</message>
<message>
<source>{count} in the time field's unit</source>
<translation>{count} na unidade do campo de tempo</translation>
</message>
<message>
<source>{count} {count:hour|hours}</source>
<translation>{count} {count:hora|horas}</translation>
</message>
<message>
<source>1 day</source>
<translation>1 dia</translation>
</message>
<message>
<source>{count} {count:day|days}</source>
<translation>{count} {count:dia|dias}</translation>
</message>
<message>
<source>The model is the mean of {count} {count:fit|fits}, weighted by AIC.</source>
<translation>O modelo é a média de {count} ajustes, ponderados pelo AIC.</translation>
</message>
<message>
<source>Of {count} {count:candidate|candidates} this one has the least weighted squared error, once each fitted number is charged {percent}% of it.</source>
<translation>De {count} candidatos, este tem o menor erro quadrático ponderado, após uma penalidade de {percent}% por número ajustado.</translation>
</message>
<message>
<source>The structures were given, and their free numbers fitted.</source>
<translation>As estruturas foram informadas, e seus números livres foram ajustados.</translation>
</message>
<message>
<source>Fitting {needed} numbers needs at least {needed} lag classes with pairs, and the variogram has {count}. Use more samples or lags, or hold some numbers fixed.</source>
<translation>Ajustar {needed} números exige pelo menos {needed} classes de distância com pares, e o variograma tem {count}. Use mais amostras ou passos, ou fixe alguns números.</translation>
</message>
<message>
<source>Fitting anisotropy needs a variogram in 2 or more directions. Compute it again with azimuths such as 0,45,90,135.</source>
<translation>Ajustar a anisotropia exige um variograma em 2 ou mais direções. Calcule-o de novo com azimutes como 0,45,90,135.</translation>
</message>
<message>
<source>The variogram is 0 at every lag: the values do not vary, so there is nothing to fit. Check the field.</source>
<translation>O variograma é 0 em todos os passos: os valores não variam, por isso não há o que ajustar. Verifique o campo.</translation>
</message>
<message>
<source>The trend and drift explain {percent}% of the variance, and what is left is mostly noise. The map therefore follows them closely.</source>
<translation>A tendência e a deriva explicam {percent}% da variância, e o que resta é sobretudo ruído. Por isso o mapa as segue de perto.</translation>
</message>
<message>
<source>The values do not vary about the trend and drift, which explain them exactly. The variance is therefore 0.</source>
<translation>Os valores não variam em torno da tendência e da deriva, que os explicam exatamente. Portanto, a variância é 0.</translation>
</message>
<message>
<source>The values do not vary, so the map is constant and its variance is 0.</source>
<translation>Os valores não variam, por isso o mapa é constante e sua variância é 0.</translation>
</message>
<message>
<source>Fitting a model needs at least {needed} samples at different places, and there {count:is|are} {count}. Add samples, or give a model such as linear(1).</source>
<translation>Ajustar um modelo exige pelo menos {needed} amostras em locais diferentes, e há {count}. Adicione amostras, ou informe um modelo como linear(1).</translation>
</message>
<message>
<source>With these structures some samples are exact copies of others, so the likelihood cannot be computed. Add a nugget and leave its sill free.</source>
<translation>Com estas estruturas, algumas amostras são cópias exatas de outras, por isso não é possível calcular a verossimilhança. Adicione um efeito pepita e deixe seu patamar livre.</translation>
</message>
<message>
<source>Of the fits with and without anisotropy, this one has the lowest AIC.</source>
<translation>Entre os ajustes com e sem anisotropia, este tem o menor AIC.</translation>
</message>
<message>
<source>The samples cannot show anisotropy: they are few, on a line, or all alike.</source>
<translation>As amostras não permitem mostrar anisotropia: são poucas, alinhadas ou todas iguais.</translation>
</message>
<message>
<source>Values stay alike the longest along azimuth {azimuth}°. Across it, the range is {ratio} times as long.</source>
<translation>Os valores continuam parecidos até mais longe no azimute {azimuth}°. Na direção perpendicular, o alcance é {ratio} vezes esse.</translation>
</message>
<message>
<source>There is no clear anisotropy. The best fit has azimuth {azimuth}° and ratio {ratio}, which chance could give.</source>
<translation>Não há anisotropia clara. O melhor ajuste tem azimute {azimuth}° e razão {ratio}, o que pode ser fruto do acaso.</translation>
</message>
<message>
<source>The trend and drift explain {percent}% of the variance, and what is left is noise without spatial structure. The map therefore follows them alone.</source>
<translation>A tendência e a deriva explicam {percent}% da variância, e o que resta é ruído sem estrutura espacial. Por isso o mapa segue apenas elas.</translation>
</message>
<message>
<source>No spatial structure was found: the model is a pure nugget, or nearly. Near samples are no more alike than distant ones, so a kriged map is just the mean. Check for outliers, try a drift, or sample more closely.</source>
<translation>Nenhuma estrutura espacial foi encontrada: o modelo é um efeito pepita puro, ou quase. Amostras próximas não são mais parecidas que as distantes, por isso o mapa krigado é apenas a média. Procure valores atípicos, tente uma deriva ou adense a amostragem.</translation>
</message>
<message>
<source>The variogram reaches no sill within {longest}. That often means a trend: try a linear trend or a drift. Sill and range mean little here, though the model still serves for kriging between samples.</source>
<translation>O variograma não atinge patamar até {longest}. Isso costuma indicar tendência: tente uma tendência linear ou uma deriva. Patamar e alcance dizem pouco aqui, mas o modelo ainda serve para a krigagem entre as amostras.</translation>
</message>
<message>
<source>The fitted range, {range}, lies beyond the longest lag, {longest}, so range and sill are uncertain. Use a longer largest distance, or try a trend.</source>
<translation>O alcance ajustado, {range}, está além do último passo, {longest}, por isso alcance e patamar são incertos. Aumente a distância máxima, ou tente uma tendência.</translation>
</message>
<message>
<source>No barrier lengthens any path by much, so distances are straight.</source>
<translation>Nenhuma barreira alonga muito um caminho, então as distâncias são retas.</translation>
</message>
<message>
<source>Distances are measured round the barriers.</source>
<translation>As distâncias são medidas contornando as barreiras.</translation>
</message>
<message>
<source>{distances} The samples lie in {count} parts that no path joins, and these share only the model and the mean.</source>
<translation>{distances} As amostras ficam em {count} partes que nenhum caminho liga, e estas só compartilham o modelo e a média.</translation>
</message>
<message>
<source>In longitude and latitude, the samples and the barriers must stay within about 3,800 km of the samples' centre. Clip the barriers, or project the samples.</source>
<translation>Em longitude e latitude, as amostras e as barreiras devem ficar a menos de cerca de 3.800 km do centro das amostras. Recorte as barreiras ou projete as amostras.</translation>
</message>
<message>
<source>Cells of {size} would make {cells} of them, and the limit is {limit}. A cell size of {enough} gives about 25 million. Give a larger size or a smaller extent.</source>
<translation>Com tamanho {size}, haveria {cells} células, e o limite é {limit}. Um tamanho de célula de {enough} dá cerca de 25 milhões. Informe um tamanho maior ou uma extensão menor.</translation>
</message>
<message>
<source>In the model file, a "shift" under "automatic" is below 0. Save the model again.</source>
<translation>No arquivo de modelo, um "shift" em "automatic" é menor que 0. Salve o modelo de novo.</translation>
</message>
<message>
<source>In the model file, a model under "automatic" has no "transform". Remove "automatic" to use only the model under "structures", or save the model again.</source>
<translation>No arquivo de modelo, um modelo em "automatic" não tem "transform". Remova "automatic" para usar só o modelo em "structures", ou salve o modelo de novo.</translation>
</message>
<message>
<source>In the model file, "automatic" must list models with weights that sum to 1. Remove it to use only the model under "structures", or save the model again.</source>
<translation>No arquivo de modelo, "automatic" deve listar modelos com pesos que somem 1. Remova-o para usar só o modelo em "structures", ou salve o modelo de novo.</translation>
</message>
<message>
<source>In the model file, "curves" is incomplete or damaged. Remove "automatic" to use only the model under "structures", or save the model again.</source>
<translation>No arquivo de modelo, "curves" está incompleto ou danificado. Remova "automatic" para usar só o modelo em "structures", ou salve o modelo de novo.</translation>
</message>
<message>
<source>In the model file, "field" must be a name in quotes.</source>
<translation>No arquivo de modelo, "field" deve ser um nome entre aspas.</translation>
</message>
<message>
<source>In the model file, "cleaning" may hold "outliers", "tracks" and "source_field".</source>
<translation>No arquivo de modelo, "cleaning" pode conter "outliers", "tracks" e "source_field".</translation>
</message>
<message>
<source>A model file has at most {limit} bytes, and this one has more. Choose a file saved by a fit or by Define model.</source>
<translation>Um arquivo de modelo tem no máximo {limit} bytes, e este tem mais. Escolha um arquivo salvo por um ajuste ou por Definir modelo.</translation>
</message>
<message>
<source>The model file is empty. Save the model again, or choose another file.</source>
<translation>O arquivo de modelo está vazio. Salve o modelo de novo ou escolha outro arquivo.</translation>
</message>
<message>
<source>The model file is not Unicode text. Save it as UTF-8, or choose a file saved by a fit or by Define model.</source>
<translation>O arquivo de modelo não é texto Unicode. Salve-o como UTF-8, ou escolha um arquivo salvo por um ajuste ou por Definir modelo.</translation>
</message>
<message>
<source>The model file is not valid JSON at line {line}, column {column} ({reason}). Correct it there, or choose a file saved by a fit or by Define model.</source>
<translation>O arquivo de modelo não é um JSON válido na linha {line}, coluna {column} ({reason}). Corrija-o nesse ponto, ou escolha um arquivo salvo por um ajuste ou por Definir modelo.</translation>
</message>
<message>
<source>This is not a Variokrige model file. Choose a file saved by a fit or by Define model.</source>
<translation>Este não é um arquivo de modelo do Variokrige. Escolha um arquivo salvo por um ajuste ou por Definir modelo.</translation>
</message>
<message>
<source>The model file has format version {version}, and this Variokrige reads up to {known}. Update the plugin.</source>
<translation>O arquivo de modelo tem a versão de formato {version}, e este Variokrige lê até a {known}. Atualize o complemento.</translation>
</message>
<message>
<source>The model file gives "{key}" twice. Remove one.</source>
<translation>O arquivo de modelo traz "{key}" duas vezes. Remova uma.</translation>
</message>
<message>
<source>In the model file, "drift" must be a list of names.</source>
<translation>No arquivo de modelo, "drift" deve ser uma lista de nomes.</translation>
</message>
<message>
<source>In the model file, "bounds" must list two numbers, or null for a bound that is open.</source>
<translation>No arquivo de modelo, "bounds" deve listar dois números, ou null para uma cota aberta.</translation>
</message>
<message>
<source>In the model file, "cokriging" must hold model texts by label.</source>
<translation>No arquivo de modelo, "cokriging" deve conter textos de modelo por rótulo.</translation>
</message>
<message>
<source>In column "{name}", "{text}" is read as thousands ({count} such {count:cell|cells}), because other cells show that the decimal mark is "{mark}". If that is wrong, correct them.</source>
<translation>Na coluna "{name}", "{text}" é lido como milhares ({count} células assim), porque outras células mostram que o separador decimal é "{mark}". Se isso estiver errado, corrija-as.</translation>
</message>
<message>
<source>In column "{name}", "{text}" is read as having decimals. If its point marks thousands, choose the comma as the decimal mark.</source>
<translation>Na coluna "{name}", "{text}" é lido com decimais. Se o ponto separa os milhares, escolha a vírgula como separador decimal.</translation>
</message>
<message>
<source>In column "{name}", {count} {count:cell|cells} such as "{text}" {count:is|are} read as negative. If that is wrong, correct them.</source>
<translation>Na coluna "{name}", {count} células como "{text}" são lidas como negativas. Se isso estiver errado, corrija-as.</translation>
</message>
<message>
<source>"{label}" has the range "{text}". After "by", give a step that leads to its end within {limit} steps, as in 300 to 210 by -5.</source>
<translation>"{label}" tem o intervalo "{text}". Depois de "by", informe um passo que chegue ao fim em até {limit} passos, como em 300 to 210 by -5.</translation>
</message>
<message>
<source>"{label}" is "{text}". Give numbers between commas, such as 0.5,2, or a range such as 0 to 20 by 5, without thousands separators. With decimal commas, use semicolons: 0,5;2.</source>
<translation>"{label}" é "{text}". Informe números separados por vírgulas, como 0.5,2, ou um intervalo como 0 to 20 by 5, sem separadores de milhares. Com vírgulas decimais, use ponto e vírgula: 0,5;2.</translation>
</message>
<message>
<source>In the model file, "over_time" is incomplete or damaged. Remove its "automatic" part and check its "model", or save the model again.</source>
<translation>No arquivo de modelo, "over_time" está incompleto ou danificado. Remova a parte "automatic" e confira o "model", ou salve o modelo de novo.</translation>
</message>
<message>
<source>"{name}" must be a number, such as 0.5.</source>
<translation>"{name}" deve ser um número, como 0.5.</translation>
</message>
<message>
<source>The model file lists no "structures". Save the model again.</source>
<translation>O arquivo de modelo não lista "structures". Salve o modelo de novo.</translation>
</message>
<message>
<source>"product" must list its structures.</source>
<translation>"product" deve listar suas estruturas.</translation>
</message>
<message>
<source>In structure {number} of the model file: {problem}</source>
<translation>Na estrutura {number} do arquivo de modelo: {problem}</translation>
</message>
<message>
<source>Each structure needs a "family" and its numbers.</source>
<translation>Cada estrutura precisa de uma "family" e de seus números.</translation>
</message>
<message>
<source>The variogram table has no column "{name}". Choose a table made by the Variogram algorithm, or one with distance, gamma and pairs.</source>
<translation>A tabela de variograma não tem a coluna "{name}". Escolha uma tabela criada pelo algoritmo Variograma, ou uma com distance, gamma e pairs.</translation>
</message>
<message>
<source>A variogram table has at most {limit} rows. Use fewer lags.</source>
<translation>Uma tabela de variograma tem no máximo {limit} linhas. Use menos passos.</translation>
</message>
<message>
<source>The variogram table has time lags. Only its {count} {count:class|classes} at time lag 0 {count:is|are} used, which describe the map of any one time. For a model over time, use Fit by likelihood with the time field.</source>
<translation>A tabela do variograma tem passos de tempo. Só são usadas as suas {count} classes com passo de tempo 0, que descrevem o mapa de um único instante. Para um modelo no tempo, use Ajustar por verossimilhança com o campo de tempo.</translation>
</message>
<message>
<source>The variogram table has no row with a distance, a gamma and pairs. Compute it again.</source>
<translation>A tabela de variograma não tem nenhuma linha com distance, gamma e pairs. Calcule-a de novo.</translation>
</message>
<message>
<source>{count} {count:row|rows} of the variogram table {count:lacks|lack} a distance, a gamma or pairs, and {count:is|are} left out.</source>
<translation>{count} {count:linha|linhas} da tabela do variograma não {count:tem|têm} distância, gama ou pares, e {count:é omitida|são omitidas}.</translation>
</message>
<message>
<source>{count} {count:row|rows} of the variogram table {count:holds|are} totals or statistics, such as "{label}", and {count:is|are} left out.</source>
<translation>{count} {count:linha|linhas} da tabela do variograma {count:contém|contêm} totais ou estatísticas, como "{label}", e {count:é omitida|são omitidas}.</translation>
</message>
<message>
<source>Row {row} of the variogram table has "{text}" as its {name}, which could have decimals or thousands. Save the table without thousands separators, and with four decimals or more.</source>
<translation>A linha {row} da tabela do variograma tem "{text}" como {name}, que pode ter decimais ou milhares. Salve a tabela sem separadores de milhares, e com quatro decimais ou mais.</translation>
</message>
<message>
<source>Row {row} of the variogram table has "{text}" as its {name}. Write a plain number.</source>
<translation>A linha {row} da tabela de variograma tem "{text}" em {name}. Escreva um número simples.</translation>
</message>
<message>
<source>Row {row} of the variogram table has a negative or impossibly large number. Correct or remove it.</source>
<translation>A linha {row} da tabela de variograma tem um número negativo ou grande demais. Corrija-a ou remova-a.</translation>
</message>
<message>
<source>The variogram table mixes rows with different values of "{name}". Fit one variogram at a time.</source>
<translation>A tabela de variograma mistura linhas com valores diferentes de "{name}". Ajuste um variograma por vez.</translation>
</message>
<message>
<source>Give quantiles as probabilities between 0 and 1, such as 0.05,0.95.</source>
<translation>Informe os quantis como probabilidades entre 0 e 1, como 0.05,0.95.</translation>
</message>
<message>
<source>On a cycle no value is above another, so a threshold has no meaning. Leave it unset.</source>
<translation>Em um ciclo nenhum valor está acima de outro, então um limiar não faz sentido. Deixe-o sem definir.</translation>
</message>
<message>
<source>The model is 0 at every distance, but the values vary. Give a sill above 0.</source>
<translation>O modelo é 0 em todas as distâncias, mas os valores variam. Informe um patamar maior que 0.</translation>
</message>
<message>
<source>Under a model without a sill, values wander without limit, so {what} has no meaning. Use a family such as spherical or exponential.</source>
<translation>Em um modelo sem patamar, os valores variam sem limite, por isso {what} não tem significado. Use uma família como a esférica (spherical) ou a exponencial (exponential).</translation>
</message>
<message>
<source>{kind}, from {search}.</source>
<translation>{kind}, usando {search}.</translation>
</message>
<message>
<source>Simple kriging with mean {mean}</source>
<translation>Krigagem simples com média {mean}</translation>
</message>
<message>
<source>Universal kriging with a linear trend</source>
<translation>Krigagem universal com tendência linear</translation>
</message>
<message>
<source>Universal kriging with a quadratic trend</source>
<translation>Krigagem universal com tendência quadrática</translation>
</message>
<message>
<source>Kriging with external drift ({names})</source>
<translation>Krigagem com deriva externa ({names})</translation>
</message>
<message>
<source>{kind} and external drift ({names})</source>
<translation>{kind} e deriva externa ({names})</translation>
</message>
<message>
<source>{kind} after the transform {name}</source>
<translation>{kind} após a transformação {name}</translation>
</message>
<message>
<source>{count} of the {targets} {count:lies|lie} in a class of "{name}" that no sample has. It is taken to be an average class, and the error there is wider.</source>
<translation>{count} {targets} estão em uma classe de "{name}" que nenhuma amostra tem. Ela é tomada como uma classe média, e ali o erro é maior.</translation>
</message>
<message>
<source>At {percent}% of the {targets} ({count}), a drift such as "{name}" lies well outside the sampled range of {low} to {high}: it runs from {least} to {most}. The estimate there assumes that its effect goes on unchanged, which shifts the value by up to about {shift}. Check those places, or mask them.</source>
<translation>Em {percent}% de {targets} ({count}), uma deriva como "{name}" fica bem fora da faixa amostrada, de {low} a {high}: ela vai de {least} a {most}. Ali a estimativa supõe que o efeito continua igual, o que desloca o valor em até cerca de {shift}. Verifique esses locais, ou mascare-os.</translation>
</message>
<message>
<source>Stray samples have values too low for the automatic transform, so they are kriged as if they had the lowest of the other values. Filter them out.</source>
<translation>Há amostras afastadas com valores baixos demais para a transformação automática, por isso são krigadas como se tivessem o menor dos outros valores. Exclua-as com um filtro.</translation>
</message>
<message>
<source>Like the samples, each target needs {axes} {axes:coordinate|coordinates} and {drifts} drift {drifts:value|values}. Give one row of each for every target.</source>
<translation>Como as amostras, cada alvo precisa de {axes} coordenadas e {drifts} valores de deriva. Informe uma linha de cada para todos os alvos.</translation>
</message>
<message>
<source>Give a weight of 0 or more for each node of each block.</source>
<translation>Informe um peso de 0 ou mais para cada nó de cada bloco.</translation>
</message>
<message>
<source>With this model the kriging equations have no solution: it makes some samples exact copies of others. Add a small nugget to the model.</source>
<translation>Com este modelo, as equações de krigagem não têm solução: ele torna algumas amostras cópias exatas de outras. Adicione um pequeno efeito pepita ao modelo.</translation>
</message>
<message>
<source>The likelihood is Vecchia's approximation, from {used} of the {count} samples in groups at every scale.</source>
<translation>A verossimilhança é a aproximação de Vecchia, com {used} das {count} amostras em grupos em todas as escalas.</translation>
</message>
<message>
<source>A quantile is {value}. Give probabilities between 0 and 1, such as 0.05.</source>
<translation>Um quantil é {value}. Informe probabilidades entre 0 e 1, como 0.05.</translation>
</message>
<message>
<source>The search asks for at least {least} and at most {most} samples. Give a minimum of 1 or more that is no larger than the maximum.</source>
<translation>A busca pede no mínimo {least} e no máximo {most} amostras. Informe um mínimo de 1 ou mais que não supere o máximo.</translation>
</message>
<message>
<source>The search radius is {radius}. Give more than 0, or leave it unset.</source>
<translation>O raio de busca é {radius}. Informe mais que 0, ou deixe-o em branco.</translation>
</message>
<message>
<source>Kriging with all samples takes at most {limit}, and there are {count}. Choose the automatic search or nearest without seams, which have no limit.</source>
<translation>A krigagem com todas as amostras aceita no máximo {limit}, e há {count}. Na busca, escolha Automático ou Mais próximas sem emendas, que não têm limite.</translation>
</message>
<message>
<source>A moving neighbourhood takes at most {limit} samples, not {count}. Give fewer, or search all samples.</source>
<translation>Uma vizinhança móvel aceita no máximo {limit} amostras, não {count}. Informe menos, ou escolha Todas as amostras na busca.</translation>
</message>
<message>
<source>The search asks for at least {least} samples, and there {count:is|are} {count}. Lower the minimum.</source>
<translation>A busca pede no mínimo {least} amostras, e há {count}. Reduza o mínimo.</translation>
</message>
<message>
<source>All samples are used, so the radius and sectors are not. Search the nearest.</source>
<translation>Todas as amostras são usadas, por isso o raio e os setores são ignorados. Na busca, escolha Mais próximas.</translation>
</message>
<message>
<source>Patches have no radius or sectors, so those are not used. Search the nearest.</source>
<translation>As vizinhanças compartilhadas não têm raio nem setores, por isso eles não são usados. Busque as mais próximas.</translation>
</message>
<message>
<source>Sectors are not used without seams, as their edges would leave some. This search looks across gaps by itself.</source>
<translation>A busca sem emendas não usa setores, pois as bordas deles deixariam emendas. Ela já procura além dos vazios por conta própria.</translation>
</message>
<message>
<source>{count:the|all} {count} {count:sample|samples}</source>
<translation>todas as {count} amostras</translation>
</message>
<message>
<source>patches of {size} of the {count} samples, blended</source>
<translation>vizinhanças compartilhadas de {size} das {count} amostras, mescladas</translation>
</message>
<message>
<source>the nearest {most} of {count} samples, without seams</source>
<translation>as {most} mais próximas de {count} amostras, sem emendas</translation>
</message>
<message>
<source>the nearest {most} of {count} samples</source>
<translation>as {most} mais próximas de {count} amostras</translation>
</message>
<message>
<source>{search}, in {sectors} sectors</source>
<translation>{search}, em {sectors} setores</translation>
</message>
<message>
<source>{search}, within {radius}</source>
<translation>{search}, em um raio de {radius}</translation>
</message>
<message>
<source>With this model the kriging equations have no stable solution: it is very smooth, or samples lie very close together. A nugget of {added} was added, the size that suits the samples best. To choose it yourself, put a nugget in the model.</source>
<translation>Com este modelo, as equações de krigagem não têm solução estável: ele é muito suave, ou há amostras muito próximas entre si. Foi adicionado um efeito pepita de {added}, o valor mais adequado às amostras. Para escolher você mesmo, inclua um efeito pepita no modelo.</translation>
</message>
<message>
<source>{count} samples share their value with many others. Their normal scores are inferred from their neighbours.</source>
<translation>{count} amostras compartilham seu valor com muitas outras. Seus escores normais são inferidos das vizinhas.</translation>
</message>
<message>
<source>{count} of the {targets} {count:lies|lie} outside the domain or inside a barrier, and {count:has|have} no estimate.</source>
<translation>{count} {targets} ficam fora do domínio ou dentro de uma barreira, e não têm estimativa.</translation>
</message>
<message>
<source>{count} of the {targets} {count:has|have} no drift value, and so no estimate.</source>
<translation>{count} {targets} não têm valor de deriva e ficam sem estimativa.</translation>
</message>
<message>
<source>{count} of the {targets} {count:has|have} too few samples within the radius, and so no estimate.</source>
<translation>{count} {targets} têm amostras insuficientes dentro do raio e ficam sem estimativa.</translation>
</message>
<message>
<source>{count} of the {targets} {count:has|have} a negative estimate, though no sample is negative. If the variable can be negative, as a temperature can, that may well be right. If it cannot, set the lower bound to 0.</source>
<translation>{count} {targets} têm estimativa negativa, embora nenhuma amostra seja negativa. Se a variável pode ser negativa, como uma temperatura, isso pode estar certo. Se não pode, defina a cota inferior como 0.</translation>
</message>
<message>
<source>At {count} of the {targets} the neighbours could not tell the trend or drift, so the coefficients from all samples stood in.</source>
<translation>Em {count} {targets}, os vizinhos não permitiram determinar a tendência ou a deriva, por isso foram usados os coeficientes de todas as amostras.</translation>
</message>
<message>
<source>None of the {targets} could be estimated: {drift} {drift:lacks|lack} a drift value, {near} {near:has|have} too few samples within the radius, and any others are masked or empty. Check the extent, mask, radius and each CRS.</source>
<translation>Não foi possível estimar nenhuma das {targets}: {drift} não têm valor de deriva, {near} têm amostras insuficientes dentro do raio, e as demais, se houver, estão mascaradas ou vazias. Verifique a extensão, a máscara, o raio e cada SRC.</translation>
</message>
<message>
<source>{count} of the {targets} {count:has an estimate|have estimates} far beyond the samples, which run from {low} to {high}. They reach {farthest}. A logarithm, a trend or a very smooth model does that away from the samples. Mask the map to the sampled area, or leave the transform, the trend and the model unset.</source>
<translation>{count} {targets} têm estimativas muito além das amostras, que vão de {low} a {high}. Elas chegam a {farthest}. Um logaritmo, uma tendência ou um modelo muito suave causa isso longe das amostras. Mascare o mapa para a área amostrada, ou deixe a transformação, a tendência e o modelo sem definir.</translation>
</message>
<message>
<source>{count} {count:cell is|cells are} negative, though no value is. This method overshoots where values fall steeply.</source>
<translation>{count} {count:célula é negativa|células são negativas}, embora nenhum valor seja. Este método extrapola onde os valores caem bruscamente.</translation>
</message>
<message>
<source>Lags: start with a width of {width} up to {reach}. A typical sample is {spacing} from the next.</source>
<translation>Passos: comece com largura de {width}, até {reach}. Uma amostra típica fica a {spacing} da mais próxima.</translation>
</message>
<message>
<source>Check the {count} {count:outlier|outliers}. A wrong value raises the nugget and leaves a spot on the map; if they are real, use the Cressie-Hawkins estimator or a transform.</source>
<translation>Verifique {count} {count:valor atípico|valores atípicos}. Um valor errado aumenta o efeito pepita e deixa uma mancha no mapa; se forem reais, use o estimador de Cressie-Hawkins ou uma transformação.</translation>
</message>
<message>
<source>With only {count} {count:sample|samples}, any variogram is uncertain.</source>
<translation>Com apenas {count} amostras, qualquer variograma é incerto.</translation>
</message>
<message>
<source>Transform: none is advised. The samples cannot show more.</source>
<translation>Transformação: nenhuma é aconselhada. As amostras não permitem dizer mais.</translation>
</message>
<message>
<source>the normal score</source>
<translation>o escore normal</translation>
</message>
<message>
<source>Transform: none is needed, as the residuals from the trend and drift have a skewness of {value}.</source>
<translation>Transformação: não é necessária, pois os resíduos da tendência e da deriva têm assimetria de {value}.</translation>
</message>
<message>
<source>Transform: none is needed, as the skewness is {value}.</source>
<translation>Transformação: não é necessária, pois a assimetria é {value}.</translation>
</message>
<message>
<source>Transform: try {name}. The skewness is {value}, so a few values would dominate the variogram, and the variance would not grow with the estimate as the errors do.</source>
<translation>Transformação: tente {name}. A assimetria é {value}, por isso poucos valores dominariam o variograma, e a variância não cresceria com a estimativa como os erros crescem.</translation>
</message>
<message>
<source>Trend: keep it constant. The samples cannot show more.</source>
<translation>Tendência: mantenha constante. As amostras não permitem mostrar mais.</translation>
</message>
<message>
<source>Trend: try a linear one, which explains {percent}% of the variance left.</source>
<translation>Tendência: tente a linear, que explica {percent}% da variância restante.</translation>
</message>
<message>
<source>Trend: keep it constant. A linear one explains only {percent}% of the variance left.</source>
<translation>Tendência: mantenha constante. A linear explica só {percent}% da variância restante.</translation>
</message>
<message>
<source>The drift explains {percent}% of the variance. {advice}</source>
<translation>A deriva explica {percent}% da variância. {advice}</translation>
</message>
<message>
<source>The lower bound, {lower}, is not below the upper bound, {upper}. Correct them.</source>
<translation>A cota inferior, {lower}, não é menor que a superior, {upper}. Corrija-as.</translation>
</message>
<message>
<source>The cycle is {length}, but must be above 0. Give 360 for directions in degrees, or leave it unset.</source>
<translation>O ciclo é {length}, mas deve ser maior que 0. Informe 360 para direções em graus, ou deixe-o sem definir.</translation>
</message>
<message>
<source>The transform "{name}" cannot take {count} of the values, the first being {value}. Choose the normal-score transform, or leave those samples out.</source>
<translation>A transformação "{name}" não aceita {count} dos valores; o primeiro é {value}. Escolha a transformação por escore normal, ou remova essas amostras.</translation>
</message>
<message>
<source>The transform "{name}" needs samples. Give some, or choose the logarithm.</source>
<translation>A transformação "{name}" exige amostras. Informe algumas, ou escolha o logaritmo.</translation>
</message>
<message>
<source>A known mean cannot be combined with a trend or drift, which estimate the mean. Leave out one or the other.</source>
<translation>Uma média conhecida não pode ser combinada com tendência ou deriva, que estimam a média. Remova uma ou outra.</translation>
</message>
<message>
<source>The known mean must be a finite number.</source>
<translation>A média conhecida deve ser um número finito.</translation>
</message>
<message>
<source>The samples are too few or lie on a line, so {count} of the trend's {total} terms cannot be estimated and {count:is|are} left out.</source>
<translation>As amostras são poucas demais ou estão alinhadas, por isso {count} dos {total} termos da tendência não podem ser estimados e são omitidos.</translation>
</message>
<message>
<source>The drift "{name}" is {value} at every sample, so it explains nothing. Remove it, or choose a raster or field that varies.</source>
<translation>A deriva "{name}" é {value} em todas as amostras, por isso não explica nada. Remova-a, ou escolha um raster ou campo que varie.</translation>
</message>
<message>
<source>At the {count} {count:sample|samples}, the drift "{name}" only repeats the trend or the drift listed before it. Remove it, or add samples.</source>
<translation>Nas {count} amostras, a deriva "{name}" apenas repete a tendência ou a deriva listada antes dela. Remova-a, ou adicione amostras.</translation>
</message>
<message>
<source>Of the {count} drift bands, these matter, or are nearly equal to one that does: {names}.</source>
<translation>Das {count} bandas de deriva, estas importam, ou são quase iguais a uma que importa: {names}.</translation>
</message>
<message>
<source>None of the {count} drift bands stands out, so each has at most a small effect.</source>
<translation>Nenhuma das {count} bandas de deriva se destaca, por isso cada uma tem no máximo um efeito pequeno.</translation>
</message>
<message>
<source>The effects of the {count} classes of "{name}" run from {low} in {lowest} to {high} in {highest}.</source>
<translation>Os efeitos das {count} classes de "{name}" vão de {low} em {lowest} a {high} em {highest}.</translation>
</message>
<message>
<source>The model has a range too short for {count} by {count} points in a block, so the blocks' variance is about {percent}% too large. Give a smaller cell size, or write that structure as a nugget.</source>
<translation>O modelo tem um alcance curto demais para {count} por {count} pontos em um bloco, então a variância dos blocos é cerca de {percent}% maior do que deveria. Informe um tamanho de célula menor, ou escreva essa estrutura como efeito pepita.</translation>
</message>
<message>
<source>With {samples} samples, a run takes at most {limit} realizations. Make several runs with different seeds.</source>
<translation>Com {samples} amostras, uma execução aceita no máximo {limit} realizações. Faça várias execuções com sementes diferentes.</translation>
</message>
<message>
<source>The simulated variogram differs from the model's by up to {percent}% at some lags, as the model swings more than the simulation can follow.</source>
<translation>O variograma simulado difere do variograma do modelo em até {percent}% em alguns passos, pois o modelo oscila mais do que a simulação consegue acompanhar.</translation>
</message>
<message>
<source>{count} {count:realization is|realizations are} too few for these quantiles. The smallest and largest stand in for the outer ones, and hold the true value with a probability of only {percent}%. Give at least {needed} realizations.</source>
<translation>{count} realizações são poucas para esses quantis. A menor e a maior substituem os extremos, e contêm o valor real com probabilidade de apenas {percent}%. Informe pelo menos {needed} realizações.</translation>
</message>
<message>
<source>Deriving a point model needs at least {needed} polygons or coarse cells with values that vary, and there are {count}. Give a model, such as linear(1).</source>
<translation>Deduzir um modelo pontual exige pelo menos {needed} polígonos ou células grossas com valores que variem, e há {count}. Informe um modelo, como linear(1).</translation>
</message>
<message>
<source>The point model was derived by deconvolution: it is the mean of many models, each weighted by how likely it makes the polygons' values. Averages hide any nugget, so the variance may be too small.</source>
<translation>O modelo pontual foi obtido por deconvolução: é a média de muitos modelos, cada um ponderado pela verossimilhança que dá aos valores dos polígonos. As médias escondem o efeito pepita, então a variância pode ser pequena demais.</translation>
</message>
<message>
<source>The point model was derived from the polygons and the point samples together: it is the mean of many models, each weighted by how likely it makes their values.</source>
<translation>O modelo pontual foi deduzido dos polígonos e das amostras pontuais em conjunto: é a média de muitos modelos, cada um ponderado pela verossimilhança que dá aos seus valores.</translation>
</message>
<message>
<source>The drifts' effect differs by district, and the map follows that.</source>
<translation>O efeito das derivas difere por região, e o mapa acompanha isso.</translation>
</message>
<message>
<source>The variance is calibrated by cross-validation of {count} areas or points.</source>
<translation>A variância é calibrada por validação cruzada de {count} áreas ou pontos.</translation>
</message>
<message>
<source>There are too few areas to tell the drifts' slopes. Give fewer drifts.</source>
<translation>Há poucas áreas para determinar as inclinações das derivas. Informe menos derivas.</translation>
</message>
<message>
<source>One polygon has {count} point samples in or near it, and at most {limit} can be used. Thin the points, or use Kriging with the points alone.</source>
<translation>Um polígono tem {count} amostras pontuais dentro ou perto dele, e no máximo {limit} podem ser usadas. Reduza os pontos ou use Krigagem só com os pontos.</translation>
</message>
<message>
<source>Each cell uses the nearest {count} polygons.</source>
<translation>Cada célula usa os {count} polígonos mais próximos.</translation>
</message>
<message>
<source>Each cell uses the point samples in its polygon, and the {count} nearest.</source>
<translation>Cada célula usa as amostras pontuais do seu polígono e as {count} mais próximas.</translation>
</message>
<message>
<source>Each cell uses {side} × {side} coarse cells.</source>
<translation>Cada célula usa {side} × {side} células grossas.</translation>
</message>
<message>
<source>The point samples differ from their polygons' averages by {bias} on average. Both are honoured, which leaves a spot at each point. Check that they are the same variable, in the same unit.</source>
<translation>As amostras pontuais diferem das médias dos seus polígonos em {bias}, em média. Ambas são respeitadas, o que deixa uma mancha em cada ponto. Verifique se são a mesma variável, na mesma unidade.</translation>
</message>
<message>
<source>Plain kriging would put {count} cells beyond the bounds, so the map bends smoothly within them. Its variance falls to 0 at a bound.</source>
<translation>A krigagem sem cotas deixaria {count} células fora delas, por isso o mapa se curva suavemente dentro delas. Sua variância cai a 0 em uma cota.</translation>
</message>
<message>
<source>Polygons overlap in {count} cells. If their values contradict each other, the raster cannot average back to all of them.</source>
<translation>Os polígonos se sobrepõem em {count} células. Se os valores se contradisserem, o raster não poderá reproduzir todas as médias.</translation>
</message>
<message>
<source>The raster averages back to {count} of the {total} areas: those that it covers wholly and with at least one cell. Making that exact moved no cell by more than {shift}.</source>
<translation>O raster reproduz em média {count} das {total} áreas: as que ele cobre por inteiro e com pelo menos uma célula. Tornar isso exato não moveu nenhuma célula mais que {shift}.</translation>
</message>
<message>
<source>They make no clear difference at the samples.</source>
<translation>Elas não fazem diferença clara nas amostras.</translation>
</message>
<message>
<source>The barriers help.</source>
<translation>As barreiras ajudam.</translation>
</message>
<message>
<source>The barriers do harm. The values may not stop at them.</source>
<translation>As barreiras prejudicam. Talvez os valores não parem nelas.</translation>
</message>
<message>
<source>In cross-validation of {count} samples, the typical error (RMSE) is {bent} with the barriers and {straight} without. {conclusion}</source>
<translation>Na validação cruzada de {count} amostras, o erro típico (RMSE) é {bent} com as barreiras e {straight} sem elas. {conclusion}</translation>
</message>
<message>
<source>{below} {below:value is|values are} below a limit, and {above} above one. Each is inferred from its limit and its neighbours, and the doubt about it is counted in the variance.</source>
<translation>{below} valores estão abaixo de um limite, e {above} acima de um. Cada um é inferido do seu limite e dos seus vizinhos, e a dúvida sobre ele é contada na variância.</translation>
</message>
<message>
<source>Only {count} {count:value was|values were} measured, too few to infer the others from. Those below a limit are taken to lie anywhere down to 0, and those above one at the limit. Indicator kriging at the limit says more.</source>
<translation>Só {count} valores foram medidos, poucos demais para inferir os outros. Os abaixo de um limite são tomados em qualquer ponto até 0, e os acima, no limite. A krigagem de indicadores no limite diz mais.</translation>
</message>
<message>
<source>{count} {count:value sits|values sit} on a bound. The model is that of a field which goes on beyond it, and is cut off there.</source>
<translation>{count} {count:valor está|valores estão} em uma cota. O modelo é o de um campo que continua além dela, e é cortado ali.</translation>
</message>
<message>
<source>The values do not vary, so no support changes them. Check the field.</source>
<translation>Os valores não variam, por isso nenhum suporte os altera. Verifique o campo.</translation>
</message>
<message>
<source>Points have a declustered mean of {mean} and a variance of {points}. Blocks of {size} have the same mean and a variance of {variance}, so the support coefficient is {r}.</source>
<translation>Os pontos têm média desagrupada de {mean} e variância de {points}. Blocos de {size} têm a mesma média e variância de {variance}; logo, o coeficiente de suporte é {r}.</translation>
</message>
<message>
<source>Over the samples' extent the model gives a variance of {expected}, but the samples have {variance}. Check that it is a model of these untransformed values.</source>
<translation>Na extensão das amostras, o modelo dá uma variância de {expected}, mas a das amostras é {variance}. Verifique se ele é um modelo destes valores não transformados.</translation>
</message>
<message>
<source>The model gives a variance of {expected}, and the declustered samples have {variance}, so the blocks' variance is doubtful. Samples that crowd round high values inflate a variogram. Give no model, and one is fitted that allows for this.</source>
<translation>O modelo dá uma variância de {expected}, e as amostras desagrupadas têm {variance}, então a variância dos blocos é duvidosa. Amostras concentradas em torno de valores altos inflam o variograma. Não informe modelo, e será ajustado um que leva isso em conta.</translation>
</message>
<message>
<source>Within {size}, the model's variance is {within}, no less than the {variance} of all the samples, so means of that size would not vary. Give a smaller size, or a model of these untransformed values that has spatial structure.</source>
<translation>Dentro de {size}, a variância do modelo é {within}, não inferior à de todas as amostras, {variance}, então médias desse tamanho não variariam. Informe um tamanho menor, ou um modelo destes valores não transformados que tenha estrutura espacial.</translation>
</message>
<message>
<source>The model was fitted to the normal scores, and converted to one of the values.</source>
<translation>O modelo foi ajustado aos escores normais e convertido em um modelo dos valores.</translation>
</message>
<message>
<source>The samples show little spatial structure, so the blocks' variance is very uncertain. Give a model if you know one.</source>
<translation>As amostras mostram pouca estrutura espacial, então a variância dos blocos é muito incerta. Informe um modelo, se conhecer algum.</translation>
</message>
<message>
<source>A joint fit needs at least {needed} samples of "{name}", with values that vary. Give a model, or use Kriging.</source>
<translation>Um ajuste conjunto precisa de pelo menos {needed} amostras de "{name}", com valores que variem. Informe um modelo, ou use Krigagem.</translation>
</message>
<message>
<source>Cokriging takes no breaklines. Leave them out, or use Kriging.</source>
<translation>A cokrigagem não aceita linhas de quebra. Remova-as, ou use Krigagem.</translation>
</message>
<message>
<source>{kind}, as cokriging, from {search}.</source>
<translation>{kind}, como cokrigagem, usando {search}.</translation>
</message>
<message>
<source>The secondary variables make no clear difference: the typical error (RMSE) is {together} with them and {alone} without, which is within chance.</source>
<translation>As variáveis secundárias não fazem diferença clara: o erro típico (RMSE) é {together} com elas e {alone} sem, o que cabe no acaso.</translation>
</message>
<message>
<source>The secondary variables help: the typical error (RMSE) is {together} with them, and {alone} without.</source>
<translation>As variáveis secundárias ajudam: o erro típico (RMSE) é {together} com elas, e {alone} sem.</translation>
</message>
<message>
<source>The secondary variables do harm: the typical error (RMSE) is {together} with them, and {alone} without. Use Kriging.</source>
<translation>As variáveis secundárias prejudicam: o erro típico (RMSE) é {together} com elas, e {alone} sem. Use Krigagem.</translation>
</message>
<message>
<source>"{method}" is left out: {problem}</source>
<translation>"{method}" fica de fora: {problem}</translation>
</message>
<message>
<source>No sample could be estimated by every method. Add samples.</source>
<translation>Nenhuma amostra pôde ser estimada por todos os métodos. Acrescente amostras.</translation>
</message>
<message>
<source>{count} {count:sample|samples} could not be estimated by every method, and {count:is|are} left out of all scores.</source>
<translation>{count} amostras não puderam ser estimadas por todos os métodos, e ficam de fora de todas as pontuações.</translation>
</message>
<message>
<source>No cell is in doubt about the threshold of {threshold}. Check its unit, or choose another goal.</source>
<translation>Nenhuma célula deixa dúvida sobre o limiar de {threshold}. Confira a unidade dele, ou escolha outro objetivo.</translation>
</message>
<message>
<source>There {candidates:is|are} only {candidates} {candidates:place|places} without a sample to choose {count} from. Give more candidates or smaller cells, or ask for fewer.</source>
<translation>Há só {candidates} locais sem amostra para escolher {count}. Informe mais candidatos ou células menores, ou peça menos.</translation>
</message>
<message>
<source>A network of {stations} stations is too large to thin: the limit is {limit}. Thin a part at a time.</source>
<translation>Uma rede de {stations} estações é grande demais para ser reduzida: o limite é {limit}. Reduza uma parte por vez.</translation>
</message>
<message>
<source>Of {stations} {stations:station|stations} at most {limit} can be dropped. Ask for fewer.</source>
<translation>De {stations} estações, no máximo {limit} podem ser removidas. Peça menos.</translation>
</message>
<message>
<source>Of the {count} samples, {kept} that are spread over the map stand for all. So the stated mean variances are too high. The variance raster uses every sample.</source>
<translation>Das {count} amostras, {kept} espalhadas pelo mapa representam todas. Por isso as variâncias médias declaradas são altas demais. O raster de variância usa todas as amostras.</translation>
</message>
<message>
<source>The model is a pure nugget, so no place is better than another. They are spread out.</source>
<translation>O modelo é efeito pepita puro, portanto nenhum local é melhor que outro. Eles são espalhados.</translation>
</message>
<message>
<source>The power is {power}. Give more than 0 and at most 100; 2 is usual.</source>
<translation>A potência é {power}. Informe mais que 0 e no máximo 100; o usual é 2.</translation>
</message>
<message>
<source>No direction clearly prevails, so the mean says little. Neighbours may still be alike.</source>
<translation>Nenhuma direção predomina claramente, então a média diz pouco. As vizinhas ainda podem ser parecidas.</translation>
</message>
<message>
<source>The mean direction is {mean}. The mean vector has length {length}, where 1 is for equal directions and 0 for none that prevails.</source>
<translation>A direção média é {mean}. O vetor médio tem comprimento {length}, em que 1 indica direções iguais e 0 que nenhuma predomina.</translation>
</message>
<message>
<source>a component</source>
<translation>um componente</translation>
</message>
<message>
<source>For the component {structure}, near samples are averaged in {count} groups.</source>
<translation>Para a componente {structure}, as amostras próximas são reunidas em {count} grupos, pela média.</translation>
</message>
<message>
<source>There are {count} thresholds or classes, and the limit is {limit}. For a measured variable, give a few thresholds.</source>
<translation>Há {count} limiares ou classes, e o limite é {limit}. Para uma variável medida, informe alguns limiares.</translation>
</message>
<message>
<source>For {count} censored {count:sample|samples}, the limit does not tell whether {count:it is|they are} above {threshold}. {count:It counts by its|They count by their} probability of being so.</source>
<translation>Para {count} amostras censuradas, o limite não diz se estão acima de {threshold}. Elas contam pela probabilidade de estarem.</translation>
</message>
<message>
<source>"{name}" shows no spatial structure, so its probability is the same everywhere.</source>
<translation>"{name}" não mostra estrutura espacial, por isso sua probabilidade é a mesma em toda parte.</translation>
</message>
<message>
<source>"{name}" shows no spatial structure to speak of, so its map says no more than its overall share. Sample more closely, or merge it with another class.</source>
<translation>"{name}" não mostra estrutura espacial apreciável, por isso o seu mapa não diz mais do que a sua proporção global. Amostre mais densamente ou junte-a com outra classe.</translation>
</message>
<message>
<source>Model for "{name}": {model}</source>
<translation>Modelo de "{name}": {model}</translation>
</message>
<message>
<source>In {count} {count:cell|cells} the kriged probabilities lay outside 0 to 1 or disagreed with each other. They were corrected, by at most {most}.</source>
<translation>Em {count} células, as probabilidades krigadas ficaram fora do intervalo de 0 a 1 ou incoerentes entre si. Elas foram corrigidas em no máximo {most}.</translation>
</message>
<message>
<source>The values run from {low} to {high}, so an interval of {interval} gives more than {limit} contour levels. Give a larger interval, or leave it unset.</source>
<translation>Os valores vão de {low} a {high}, então um intervalo de {interval} dá mais de {limit} níveis. Informe um intervalo maior, ou deixe-o sem definir.</translation>
</message>
<message>
<source>The values do not vary about their mean, so no model can be fitted. Check the value field.</source>
<translation>Os valores não variam em torno da média, portanto nenhum modelo pode ser ajustado. Confira o campo de valor.</translation>
</message>
<message>
<source>All samples have the same time, so nothing can be learnt about time. Check the time field, or use Kriging without one.</source>
<translation>Todas as amostras têm o mesmo tempo, portanto nada se pode aprender sobre o tempo. Confira o campo de tempo, ou use Krigagem sem ele.</translation>
</message>
<message>
<source>A fit over time needs at least {needed} observations, and there {count:is|are} {count}. Add samples, or give a model.</source>
<translation>Um ajuste no tempo precisa de pelo menos {needed} observações, e há {count}. Acrescente amostras, ou informe um modelo.</translation>
</message>
<message>
<source>{count} {count:station is|stations are} too few to withhold one. Choose gaps in time as the method.</source>
<translation>{count} estações são poucas demais para retirar uma. Escolha falhas no tempo como método.</translation>
</message>
<message>
<source>Cross-validation needs at least {needed} samples, and there {count:is|are} {count}. Add samples.</source>
<translation>A validação cruzada exige pelo menos {needed} amostras, e há {count}. Adicione amostras.</translation>
</message>
<message>
<source>The model is 0 at every distance and time lag. Give a sill above 0.</source>
<translation>O modelo vale 0 a qualquer distância e passo de tempo. Informe um patamar maior que 0.</translation>
</message>
<message>
<source>There are {count} observations, from {first} to {last}. Stations: {stations}. Distinct times: {times}. Typical time between visits: {step}.</source>
<translation>Há {count} observações, de {first} a {last}. Estações: {stations}. Tempos distintos: {times}. Tempo típico entre visitas: {step}.</translation>
</message>
<message>
<source>The model over space and time was fitted by restricted likelihood.</source>
<translation>O modelo no espaço e no tempo foi ajustado por verossimilhança restrita.</translation>
</message>
<message>
<source>Kriging over space and time, from all observations.</source>
<translation>Krigagem no espaço e no tempo, com todas as observações.</translation>
</message>
<message>
<source>Kriging over space and time, from the observations near each time and from the stations' means over the rest.</source>
<translation>Krigagem no espaço e no tempo, com as observações próximas de cada tempo e as médias das estações no restante.</translation>
</message>
<message>
<source>The season swings by {swing} to either side of the mean.</source>
<translation>A sazonalidade oscila {swing} para cada lado da média.</translation>
</message>
<message>
<source>The drift has a slope of its own at each time, which borrows from the times round it. Its coefficient is the average slope.</source>
<translation>A deriva tem uma inclinação própria em cada tempo, que se apoia nos tempos vizinhos. Seu coeficiente é a inclinação média.</translation>
</message>
<message>
<source>The standard deviation is calibrated on withheld observations. It is typically {gaps} times the model's in a station's gaps, and {elsewhere} times at other places.</source>
<translation>O desvio padrão é calibrado com observações retiradas. Costuma ser {gaps} vezes o do modelo nas falhas de uma estação, e {elsewhere} vezes em outros locais.</translation>
</message>
<message>
<source>A station's gaps also draw on which neighbours its record follows.</source>
<translation>As falhas de uma estação também se apoiam nas vizinhas que seu registro acompanha.</translation>
</message>
<message>
<source>It is wider at times when neighbouring stations differ more than usual.</source>
<translation>Ele é maior quando as estações vizinhas diferem mais que o habitual.</translation>
</message>
<message>
<source>There is only one station, so this is a time series. Estimates and errors hold for that place alone, and say nothing of any other.</source>
<translation>Há só uma estação, portanto isto é uma série temporal. As estimativas e os erros valem só para esse local, e nada dizem de outros.</translation>
</message>
<message>
<source>{count} stations say little of how places differ. Their gaps can be filled, but the error away from them may be larger than stated.</source>
<translation>{count} estações dizem pouco sobre como os locais diferem. As falhas delas podem ser preenchidas, mas longe delas o erro pode ser maior que o declarado.</translation>
</message>
<message>
<source>The samples contradict the model: the errors of withheld observations are {ratio} times what it states. Check its units and transform, or leave it unset.</source>
<translation>As amostras contradizem o modelo: os erros das observações retiradas são {ratio} vezes os que ele declara. Confira as unidades e a transformação dele, ou deixe-o sem valor.</translation>
</message>
<message>
<source>A known mean leaves no room for a season. Leave one of them unset.</source>
<translation>Uma média conhecida não deixa lugar para a sazonalidade. Deixe uma das duas sem valor.</translation>
</message>
<message>
<source>The sampled times cover too little of a season of {period} to fit it: the record is too short for it, or the visits too far apart. Give its period in days, such as 365.25, or in the unit of a numeric time field, or leave it unset.</source>
<translation>Os tempos amostrados cobrem pouco demais de uma sazonalidade de {period} para ajustá-la: o registro é curto demais, ou as visitas são espaçadas demais. Informe o período em dias, como 365.25, ou na unidade de um campo de tempo numérico, ou deixe-a sem valor.</translation>
</message>
<message>
<source>With this model the kriging equations have no stable solution: it is very smooth, or it leaves no room for differences that the samples have. Add a nugget to it.</source>
<translation>Com este modelo as equações de krigagem não têm solução estável: ele é muito suave, ou não deixa lugar para diferenças que as amostras têm. Acrescente um efeito pepita.</translation>
</message>
<message>
<source>{count} {count:zone holds|zones hold} too few cells for the nugget to average out, so the intervals are too wide. Give a smaller cell size, or a block size.</source>
<translation>{count} {count:zona contém|zonas contêm} poucas células para o efeito pepita se compensar, então os intervalos são largos demais. Informe células menores, ou um tamanho de bloco.</translation>
</message>
<message>
<source>The cells are {width} by {height}, and blocks of {size} do not fit in them. Give a smaller block size or a coarser raster.</source>
<translation>As células medem {width} por {height}, e blocos de {size} não cabem nelas. Informe um tamanho de bloco menor ou um raster com células maiores.</translation>
</message>
<message>
<source>The cells' variance of {cells} must lie between 0 and the blocks' {blocks}. Take it from the model instead.</source>
<translation>A variância das células, {cells}, deve ficar entre 0 e a dos blocos, {blocks}. Obtenha-a do modelo.</translation>
</message>
<message>
<source>No cell has a value from {low} to {high}, as the samples allow. Check that the raster holds the same variable in the same unit.</source>
<translation>Nenhuma célula tem valor entre {low} e {high}, como as amostras permitem. Verifique se o raster contém a mesma variável, na mesma unidade.</translation>
</message>
<message>
<source>{count} of {total} cells {count:lies|lie} outside the anamorphosis's range of {low} to {high}, and {count:is|are} taken to lie at its end.</source>
<translation>{count} de {total} células estão fora do intervalo da anamorfose, de {low} a {high}, e são tratadas como se estivessem em seu extremo.</translation>
</message>
<message>
<source>A cell's coefficient is {s}, so its correlation with a block in it is {rho}.</source>
<translation>O coeficiente de uma célula é {s}; logo, sua correlação com um bloco dentro dela é {rho}.</translation>
</message>
<message>
<source>The drift bands were weighed without the tested samples.</source>
<translation>As bandas de deriva foram ponderadas sem as amostras testadas.</translation>
</message>
<message>
<source>The drift bands were weighed on all samples, which flatters the scores a little. Testing by folds avoids that.</source>
<translation>As bandas de deriva foram ponderadas com todas as amostras, o que favorece um pouco os resultados. Testar por partições evita isso.</translation>
</message>
<message>
<source>The samples contradict the model: left out in turn, they are missed by about {actual}, where the model states {stated}.</source>
<translation>As amostras contradizem o modelo: retiradas uma a uma, o erro é de cerca de {actual}, onde o modelo indica {stated}.</translation>
</message>
<message>
<source>Both numbers are on the transformed scale.</source>
<translation>Os dois números estão na escala transformada.</translation>
</message>
<message>
<source>The calibration corrects the variance, but the estimates may be poor.</source>
<translation>A calibração corrige a variância, mas as estimativas podem ser ruins.</translation>
</message>
<message>
<source>So the variance is wrong, and the estimates may be.</source>
<translation>Logo, a variância está errada, e as estimativas podem estar.</translation>
</message>
<message>
<source>Check that the model was made for this variable, unit and transform, and check its sill and nugget. Or give no model to have one fitted.</source>
<translation>Verifique se o modelo foi feito para esta variável, unidade e transformação, e confira o seu patamar e a sua pepita. Ou não informe nenhum modelo para que um seja ajustado.</translation>
</message>
<message>
<source>The likeliest class is right for {percent}% of {count} withheld {count:sample|samples}, against {guess}% for always naming the commonest class.</source>
<translation>A classe mais provável acerta em {percent}% de {count} {count:amostra retida|amostras retidas}, contra {guess}% ao indicar sempre a classe mais comum.</translation>
</message>
<message>
<source>The likeliest class is right for {percent}% of {count} withheld {count:sample|samples}, which is hardly better than always naming the commonest class ({guess}%).</source>
<translation>A classe mais provável acerta em {percent}% de {count} {count:amostra retida|amostras retidas}, pouco melhor que indicar sempre a classe mais comum ({guess}%).</translation>
</message>
<message>
<source>This accuracy flatters the map, because each withheld sample has close neighbours and most of the map has none. As far from samples as the map is, it is about {far}%. Choose that method to judge the map.</source>
<translation>Esta exatidão favorece o mapa, porque cada amostra retida tem vizinhas próximas e a maior parte do mapa não. Tão longe das amostras quanto o mapa, é de cerca de {far}%. Escolha esse método para julgar o mapa.</translation>
</message>
<message>
<source>Without fold {fold}: {problem} More folds leave more samples.</source>
<translation>Sem a partição {fold}: {problem} Com mais partições, restam mais amostras.</translation>
</message>
<message>
<source>No sample has enough others within the search radius. Raise the radius, or lower the minimum number of samples.</source>
<translation>Nenhuma amostra tem vizinhas suficientes dentro do raio de busca. Aumente o raio, ou reduza o mínimo de amostras.</translation>
</message>
<message>
<source>{count} {count:sample|samples} could not be estimated from the others, and {count:is|are} left out of the scores. {count:It has too few neighbours, or alone decides|They have too few neighbours, or alone decide} a drift coefficient.</source>
<translation>{count} {count:amostra não pôde ser estimada|amostras não puderam ser estimadas} a partir das outras, e não {count:entra|entram} nos escores. Faltam vizinhas, ou uma só decide um coeficiente de deriva.</translation>
</message>
<message>
<source>That is without the {count} {count:value|values} taken for gross errors. The scores include {count:it|them}, and then the RMSE is {rmse}.</source>
<translation>Isso é sem {count} {count:valor tomado|valores tomados} por erro grosseiro. As pontuações {count:o|os} incluem, e então o RMSE é {rmse}.</translation>
</message>
<message>
<source>The typical error (RMSE) is {rmse}. Kriging explains {percent}% of the variance of the values.</source>
<translation>O erro típico (RMSE) é {rmse}. A krigagem explica {percent}% da variância dos valores.</translation>
</message>
<message>
<source>The typical error (RMSE) is {rmse}, which is hardly better than guessing the mean.</source>
<translation>O erro típico (RMSE) é {rmse}, o que mal supera usar a média como palpite.</translation>
</message>
<message>
<source>The estimates are biased: observed minus estimated averages {me}.</source>
<translation>As estimativas têm viés: a média de observado menos estimado é {me}.</translation>
</message>
<message>
<source>The stated errors are honest</source>
<translation>Os erros informados são fiéis</translation>
</message>
<message>
<source>The stated errors are too small, so the map is less certain than it claims</source>
<translation>Os erros informados são pequenos demais, então o mapa é menos certo do que afirma</translation>
</message>
<message>
<source>The stated errors are too large, so the map is better than it claims</source>
<translation>Os erros informados são grandes demais, então o mapa é melhor do que afirma</translation>
</message>
<message>
<source>{honesty}: {percent}% of the values lie in their 95% intervals, and the mean squared z-score is {msse} (ideally 1).</source>
<translation>{honesty}: {percent}% dos valores estão em seus intervalos de 95%, e a média dos escores z ao quadrado é {msse} (idealmente 1).</translation>
</message>
<message>
<source>These scores flatter the map, because each withheld sample has close neighbours and most of the map has none. As far from samples as the map is, the RMSE is about {far}, against {near} when leaving one out. Choose that method to judge the map.</source>
<translation>Estes índices favorecem o mapa, porque cada amostra retida tem vizinhas próximas e a maior parte do mapa não. Tão longe das amostras quanto o mapa, o RMSE é de cerca de {far}, contra {near} ao deixar uma de fora. Escolha esse método para julgar o mapa.</translation>
</message>
<message>
<source>{folds} folds cannot be made of {count} {count:sample|samples}. Give from 2 to {most}.</source>
<translation>Não é possível formar {folds} partições com {count} amostras. Informe de 2 a {most}.</translation>
</message>
<message>
<source>No two samples lie within {reach} of each other. Raise the largest distance.</source>
<translation>Não há duas amostras a até {reach} uma da outra. Aumente a distância máxima.</translation>
</message>
<message>
<source>Of {total} pairs, {kept} are kept: the {extreme} largest differences, lag by lag, and a random draw with seed {seed}.</source>
<translation>De {total} pares, {kept} são mantidos: as {extreme} maiores diferenças, passo a passo, e um sorteio com semente {seed}.</translation>
</message>
<message>
<source>No two samples fall in any lag class up to {reach}; the samples span {span}. Raise the largest distance or the tolerances.</source>
<translation>Nenhum par de amostras cai em uma classe de distância até {reach}; as amostras se estendem por {span}. Aumente a distância máxima ou as tolerâncias.</translation>
</message>
<message>
<source>At dip {dip}°: {problem}</source>
<translation>No mergulho de {dip}°: {problem}</translation>
</message>
<message>
<source>{thin} of {total} lag {total:class|classes} {thin:has|have} fewer than {enough} pairs, so {thin:its value is|their values are} unreliable. Use wider lags or a wider angle tolerance.</source>
<translation>{thin} de {total} classes de distância têm menos de {enough} pares, por isso seus valores são pouco confiáveis. Use passos mais largos ou uma tolerância angular maior.</translation>
</message>
<message>
<source>{count} lag {count:class has no pairs and is|classes have no pairs and are} left out.</source>
<translation>{count} {count:classe de distância não tem pares e é omitida|classes de distância não têm pares e são omitidas}.</translation>
</message>
<message>
<source>A variogram map takes at most {limit} lags, not {count}. Use wider lags.</source>
<translation>Um mapa variográfico aceita no máximo {limit} passos, não {count}. Use passos mais largos.</translation>
</message>
<message>
<source>A lag setting is {value}. The largest distance, the number of lags, their width and their tolerance must be above 0, or left unset.</source>
<translation>Um parâmetro dos passos é {value}. A distância máxima, o número de passos, sua largura e sua tolerância devem ser maiores que 0, ou ficar em branco.</translation>
</message>
<message>
<source>A variogram needs samples at 2 or more places, and these are all at one. Add samples.</source>
<translation>Um variograma exige amostras em 2 ou mais locais, e estas estão todas em um só. Adicione amostras.</translation>
</message>
<message>
<source>Lags of {width} up to {reach} make more than {limit} classes. Give a width of at least {enough}, or a shorter largest distance.</source>
<translation>Passos de {width} até {reach} formam mais de {limit} classes. Informe uma largura de pelo menos {enough}, ou uma distância máxima menor.</translation>
</message>
<message>
<source>The angle tolerance must be above 0 and at most 90 degrees, and the bandwidth above 0 or unset.</source>
<translation>A tolerância angular deve ser maior que 0 e de no máximo 90 graus, e a largura de banda deve ser maior que 0 ou ficar em branco.</translation>
</message>
<message>
<source>Give at most {limit} azimuths, in degrees from 0 to 360, such as 30,120.</source>
<translation>Informe no máximo {limit} azimutes, em graus de 0 a 360, como 30,120.</translation>
</message>
<message>
<source>A dip is from -90 to 90 degrees, and needs a vertical coordinate.</source>
<translation>Um mergulho vai de -90 a 90 graus e exige uma coordenada vertical.</translation>
</message>
<message>
<source>Directions need samples on a map with one north, and these lie on a single axis or span a continent. Leave out the directions, or project the layer.</source>
<translation>Direções exigem amostras em um mapa com um só norte, e estas estão em um único eixo ou abrangem um continente. Remova as direções, ou projete a camada.</translation>
</message>
<message>
<source>The samples form about {pairs} pairs, more than the limit of {limit}. The pairs among {kept} of the {count} samples, drawn at random with seed {seed}, are used.</source>
<translation>As amostras formam cerca de {pairs} pares, mais que o limite de {limit}. Usam-se os pares entre {kept} das {count} amostras, sorteadas com semente {seed}.</translation>
</message>
<message>
<source>No two samples fall in any class of distance and time lag. Raise the largest distance or the width of the time lags.</source>
<translation>Nenhum par de amostras cai em uma classe de distância e passo de tempo. Aumente a distância máxima ou a largura dos passos de tempo.</translation>
</message>
<message>
<source>There are {pairs} pairs within the time lags, so those of a random {count} of the observations are used.</source>
<translation>Há {pairs} pares dentro dos passos de tempo, portanto são usados os de {count} observações tomadas ao acaso.</translation>
</message>
<message>
<source>Variogram workbench</source>
<translation>Bancada de variografia</translation>
</message>
<message>
<source>Load sample data</source>
<translation>Carregar dados de exemplo</translation>
</message>
<message>
<source>Manual</source>
<translation>Manual (em inglês)</translation>
</message>
<message>
<source>The workbench needs the Python package matplotlib. Install python3-matplotlib with the OSGeo4W setup or the package manager.</source>
<translation>A bancada precisa do pacote Python matplotlib. Instale python3-matplotlib com o instalador OSGeo4W ou o gerenciador de pacotes.</translation>
</message>
<message>
<source>Variokrige sample data</source>
<translation>Dados de exemplo do Variokrige</translation>
</message>
<message>
<source>Dask scheduler, such as tcp://host:8786</source>
<translation>Agendador do Dask, como tcp://host:8786</translation>
</message>
<message>
<source>The map and the cloud show {count} of the samples, drawn at random.</source>
<translation>O mapa e a nuvem mostram {count} das amostras, escolhidas por sorteio.</translation>
</message>
<message>
<source>The model was fitted for "{fitted}", but these samples give "{own}". Fit it again.</source>
<translation>O modelo foi ajustado para "{fitted}", mas estas amostras dão "{own}". Ajuste-o de novo.</translation>
</message>
<message>
<source>The workbench takes no bounds, so those of the file are left out.</source>
<translation>A bancada não aceita limites, portanto os do arquivo ficam de fora.</translation>
</message>
<message>
<source>A map needs a drift raster as well as the field.</source>
<translation>Um mapa exige um raster de deriva, além do campo.</translation>
</message>
<message>
<source>No cell has an estimate. Check that the mask and the drift rasters cover the samples.</source>
<translation>Nenhuma célula tem estimativa. Confira se a máscara e os rasters de deriva cobrem as amostras.</translation>
</message>
<message>
<source>That place has no estimate. Click a coloured cell.</source>
<translation>Esse local não tem estimativa. Clique em uma célula colorida.</translation>
</message>
<message>
<source>The weights are those of the heaviest of the averaged krigings.</source>
<translation>Os pesos são os da krigagem que mais pesa na média.</translation>
</message>
<message>
<source>That model was made with a layer that has left the project.</source>
<translation>Esse modelo foi feito com uma camada que não está mais no projeto.</translation>
</message>
<message>
<source>Give every drift in the same way: as a raster, as a field, or as both.</source>
<translation>Informe todas as derivas do mesmo modo: como raster, como campo, ou como ambos.</translation>
</message>
<message>
<source>Lines or polygons that no path crosses.</source>
<translation>Linhas ou polígonos que nenhum caminho cruza.</translation>
</message>
<message>
<source>Polygons that every path stays in, such as a lake.</source>
<translation>Polígonos dos quais nenhum caminho sai, como um lago.</translation>
</message>
<message>
<source>Polygons to which the map is cut.</source>
<translation>Polígonos pelos quais o mapa é recortado.</translation>
</message>
<message>
<source>A field to use instead of reading the raster at the samples.</source>
<translation>Um campo a usar em vez de ler o raster nas amostras.</translation>
</message>
<message>
<source>Drift raster</source>
<translation>Raster de deriva</translation>
</message>
<message>
<source>Drift at the samples</source>
<translation>Deriva nas amostras</translation>
</message>
<message>
<source>Inside 95%</source>
<translation>Dentro de 95%</translation>
</message>
<message>
<source>Double-click a model to go back to it, or press Delete to drop it. The scores are in the data's units, whatever the transform. A field's lowest RMSE is bold.</source>
<translation>Clique duas vezes em um modelo para voltar a ele, ou pressione Delete para removê-lo. As pontuações estão nas unidades dos dados, seja qual for a transformação. O menor RMSE de um campo fica em negrito.</translation>
</message>
<message>
<source>The work failed: {reason}</source>
<translation>A tarefa falhou: {reason}</translation>
</message>
<message>
<source>Load model…</source>
<translation>Carregar modelo…</translation>
</message>
<message>
<source>Save model…</source>
<translation>Salvar modelo…</translation>
</message>
<message>
<source>The model is saved as "{path}".</source>
<translation>O modelo foi salvo como "{path}".</translation>
</message>
<message>
<source>The command is on the clipboard.</source>
<translation>O comando está na área de transferência.</translation>
</message>
<message>
<source>The Processing plugin is switched off. Enable it in the plugin manager.</source>
<translation>O complemento Processamento (Processing) está desativado. Ative-o no gerenciador de complementos.</translation>
</message>
<message>
<source>"{layer}" is a temporary layer, which a command cannot reach. Save it first.</source>
<translation>"{layer}" é uma camada temporária, que um comando não consegue acessar. Salve-a antes.</translation>
</message>
<message>
<source>Drag a box around pairs to select their samples</source>
<translation>Arraste um retângulo em torno dos pares para selecionar suas amostras</translation>
</message>
<message>
<source>Inside the 95% interval</source>
<translation>Dentro do intervalo de 95%</translation>
</message>
<message>
<source>Outside it</source>
<translation>Fora dele</translation>
</message>
<message>
<source>Estimate from the other samples</source>
<translation>Estimativa com as outras amostras</translation>
</message>
<message>
<source>Click a point, or drag a box, to select samples</source>
<translation>Clique em um ponto, ou trace uma caixa, para selecionar amostras</translation>
</message>
<message>
<source>Lock</source>
<translation>Travar</translation>
</message>
<message>
<source>Shape</source>
<translation>Forma</translation>
</message>
<message>
<source>Fit and dragging leave a locked structure alone.</source>
<translation>Ajustar e arrastar não alteram uma estrutura travada.</translation>
</message>
<message>
<source>The smoothness, exponent or period.</source>
<translation>A suavidade, o expoente ou o período.</translation>
</message>
<message>
<source>"{text}" is not a number.</source>
<translation>"{text}" não é um número.</translation>
</message>
<message>
<source>Directions</source>
<translation>Direções</translation>
</message>
<message>
<source>Kept</source>
<translation>Guardados</translation>
</message>
<message>
<source>Add</source>
<translation>Adicionar</translation>
</message>
<message>
<source>Adds a structure.</source>
<translation>Adiciona uma estrutura.</translation>
</message>
<message>
<source>Remove</source>
<translation>Remover</translation>
</message>
<message>
<source>Removes the structure marked ▸.</source>
<translation>Remove a estrutura marcada com ▸.</translation>
</message>
<message>
<source>Fits the unlocked structures by least squares. On the directions or the map, it fits anisotropy too.</source>
<translation>Ajusta as estruturas não travadas por mínimos quadrados. Nas direções ou no mapa, ajusta também a anisotropia.</translation>
</message>
<message>
<source>Takes the model that Kriging would fit by itself, with any transform and trend that you have left automatic.</source>
<translation>Toma o modelo que a Krigagem ajustaria sozinha, com a transformação e a tendência que você deixou em automático.</translation>
</message>
<message>
<source>Keep</source>
<translation>Guardar</translation>
</message>
<message>
<source>Keeps this model with its scores, to compare it with others.</source>
<translation>Guarda este modelo com as suas pontuações, para compará-lo com outros.</translation>
</message>
<message>
<source>Undo</source>
<translation>Desfazer</translation>
</message>
<message>
<source>Redo</source>
<translation>Refazer</translation>
</message>
<message>
<source>Copy command</source>
<translation>Copiar comando</translation>
</message>
<message>
<source>Copies the qgis_process command for this map.</source>
<translation>Copia o comando qgis_process deste mapa.</translation>
</message>
<message>
<source>Open Kriging…</source>
<translation>Abrir Krigagem…</translation>
</message>
<message>
<source>Opens Kriging with everything filled in.</source>
<translation>Abre Krigagem com tudo preenchido.</translation>
</message>
<message>
<source>Help</source>
<translation>Ajuda</translation>
</message>
<message>
<source>Opens the manual at the workbench.</source>
<translation>Abre o manual na página da bancada.</translation>
</message>
<message>
<source>Close</source>
<translation>Fechar</translation>
</message>
<message>
<source>The workbench keeps its state until QGIS closes.</source>
<translation>A bancada mantém o seu estado até o QGIS ser fechado.</translation>
</message>
<message>
<source>Choose a point layer and a value field.</source>
<translation>Escolha uma camada de pontos e um campo de valor.</translation>
</message>
<message>
<source>Leaving one out: RMSE {rmse}, mean squared z-score {msse} (ideally 1), and {percent}% inside the 95% interval.</source>
<translation>Deixando uma de fora: RMSE {rmse}, escore z quadrático médio {msse} (o ideal é 1) e {percent}% dentro do intervalo de 95%.</translation>
</message>
<message>
<source>The fit follows the points, but made a score worse: the RMSE went from {old} to {new}, and the CRPS from {old_crps} to {new_crps}. Undo brings the former model back.</source>
<translation>O ajuste segue os pontos, mas piorou uma pontuação: o RMSE foi de {old} para {new}, e o CRPS de {old_crps} para {new_crps}. Desfazer traz de volta o modelo anterior.</translation>
</message>
<message>
<source>This is Kriging's own model. It was fitted to predict the samples, not to pass through these points. Short distances matter most for that, so it may miss the distant points.</source>
<translation>Este é o modelo da própria Krigagem. Foi ajustado para prever as amostras, não para passar por estes pontos. Para isso importam mais as distâncias curtas, portanto ele pode se afastar dos pontos distantes.</translation>
</message>
<message>
<source>The curve is that of the plain model, while the maps and scores use the automatic transforms or curved drifts. An edit gives those up.</source>
<translation>A curva é a do modelo simples, enquanto os mapas e as pontuações usam as transformações automáticas ou as derivas curvas. Uma edição abre mão delas.</translation>
</message>
<message>
<source>Click a map to see the neighbours and their weights.</source>
<translation>Clique em um mapa para ver as vizinhas e os seus pesos.</translation>
</message>
<message>
<source>At the cross: {estimate}, with a standard deviation of {deviation}. The {count} {count:sample that weighs|samples that weigh} most:</source>
<translation>Na cruz: {estimate}, com desvio padrão de {deviation}. As {count} amostras que mais pesam:</translation>
</message>
<message>
<source>{count} {count:sample is|samples are} selected on the map.</source>
<translation>{count} {count:amostra está selecionada|amostras estão selecionadas} no mapa.</translation>
</message>
</context>
</TS>
