<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-translated. -->
<TS version="2.1" language="fr">
<context>
<name>Variokrige</name>
<message>
<source>Make a map</source>
<translation>Faire une carte</translation>
</message>
<message>
<source>kriging,contours,isolines,print,layout,PDF,interpolation,quick start</source>
<translation>krigeage,courbes de niveau,isolignes,imprimer,mise en page,PDF,interpolation,démarrage rapide</translation>
</message>
<message>
<source>Makes a finished map: the estimate, its error, contours and a print sheet.

Choose the samples and a field, and run. The map is that of Kriging, with its automatic model, and ends at the samples' outline or at your mask. The sheet stays in the project, under Project &gt; Layouts, where you can edit it.</source>
<translation>Fait une carte finie : l'estimation, son erreur, des isolignes et une feuille à imprimer.

Choisissez les échantillons et un champ, puis exécutez. La carte est celle de Krigeage, avec son modèle automatique, et s'arrête au contour des échantillons ou à votre masque. La feuille reste dans le projet, sous Projet &gt; Mises en page, où vous pouvez la modifier.</translation>
</message>
<message>
<source>Estimate</source>
<translation>Estimation</translation>
</message>
<message>
<source>The kriged map, in the data's units.</source>
<translation>La carte krigée, dans l'unité des données.</translation>
</message>
<message>
<source>Standard deviation</source>
<translation>Écart-type</translation>
</message>
<message>
<source>The typical error of each cell. If you skip this, it is a temporary file.</source>
<translation>L'erreur typique de chaque cellule. Si vous l'ignorez, c'est un fichier temporaire.</translation>
</message>
<message>
<source>Contours</source>
<translation>Isolignes</translation>
</message>
<message>
<source>Lines with their level. The field uncertain is 1, and the line dashed, where the standard deviation exceeds the interval.</source>
<translation>Des lignes avec leur niveau. Le champ uncertain vaut 1, et la ligne est en tirets, là où l'écart-type dépasse l'intervalle.</translation>
</message>
<message>
<source>Print sheet</source>
<translation>Feuille à imprimer</translation>
</message>
<message>
<source>One A4 page, as PDF or PNG.</source>
<translation>Une page A4, en PDF ou PNG.</translation>
</message>
<message>
<source>Samples</source>
<translation>Échantillons</translation>
</message>
<message>
<source>Points, or lines such as tracks.</source>
<translation>Des points, ou des lignes telles que des traces.</translation>
</message>
<message>
<source>Value field</source>
<translation>Champ de valeur</translation>
</message>
<message>
<source>The measured variable.</source>
<translation>La variable mesurée.</translation>
</message>
<message>
<source>Title</source>
<translation>Titre</translation>
</message>
<message>
<source>Of the print sheet. Unset, the name of the field.</source>
<translation>De la feuille. Non défini, le nom du champ.</translation>
</message>
<message>
<source>Drift rasters</source>
<translation>Rasters de dérive</translation>
</message>
<message>
<source>Rasters that the variable follows, such as a DEM for temperature.</source>
<translation>Des rasters que la variable suit, comme un MNT pour la température.</translation>
</message>
<message>
<source>Mask</source>
<translation>Masque</translation>
</message>
<message>
<source>The area to map. Unset, the samples' outline.</source>
<translation>La zone à cartographier. Non définie, le contour des échantillons.</translation>
</message>
<message>
<source>Threshold</source>
<translation>Seuil</translation>
</message>
<message>
<source>In the data's units. You get the probability of exceeding it.</source>
<translation>Dans l'unité des données. Vous obtenez la probabilité de le dépasser.</translation>
</message>
<message>
<source>Contour interval</source>
<translation>Intervalle des isolignes</translation>
</message>
<message>
<source>In the data's units. Unset, a round one that suits the map and its error.</source>
<translation>Dans l'unité des données. Non défini, un nombre rond adapté à la carte et à son erreur.</translation>
</message>
<message>
<source>Cell size</source>
<translation>Taille de cellule</translation>
</message>
<message>
<source>In the unit of the map's CRS. Unset, that of the first drift raster, or a round size.</source>
<translation>Dans l'unité du SCR de la carte. Non définie, celle du premier raster de dérive, ou une taille ronde.</translation>
</message>
<message>
<source>Drift values at the samples</source>
<translation>Valeurs de la dérive aux échantillons</translation>
</message>
<message>
<source>One field for each drift raster, such as a station's own height.</source>
<translation>Un champ par raster de dérive, comme l'altitude de la station elle-même.</translation>
</message>
<message>
<source>Model file</source>
<translation>Fichier de modèle</translation>
</message>
<message>
<source>From Kriging or the workbench. Unset, the model is automatic.</source>
<translation>De Krigeage ou de l'atelier. Non défini, le modèle est automatique.</translation>
</message>
<message>
<source>Model text</source>
<translation>Texte du modèle</translation>
</message>
<message>
<source>{name} contours</source>
<translation>{name} : isolignes</translation>
</message>
<message>
<source>Error: standard deviation</source>
<translation>Erreur : écart-type</translation>
</message>
<message>
<source>Chance of exceeding {limit}</source>
<translation>Probabilité de dépasser {limit}</translation>
</message>
<message>
<source>no CRS</source>
<translation>aucun SCR</translation>
</message>
<message>
<source>Coordinates: {crs}. Made with Variokrige for QGIS.</source>
<translation>Coordonnées : {crs}. Réalisé avec Variokrige pour QGIS.</translation>
</message>
<message>
<source>{value}</source>
<translation>{value}</translation>
</message>
<message>
<source>The print sheet "{path}" is neither PDF nor PNG. End its name in .pdf or .png.</source>
<translation>La feuille « {path} » n'est ni PDF ni PNG. Terminez son nom par .pdf ou .png.</translation>
</message>
<message>
<source>Sample</source>
<translation>Échantillon</translation>
</message>
<message>
<source>Totals</source>
<translation>Totaux</translation>
</message>
<message>
<source>area over a threshold,hectares,volume,mass,tonnes,zonal mean,parcel,integral,interval</source>
<translation>surface au-dessus d'un seuil,hectares,volume,masse,tonnes,moyenne zonale,parcelle,intégrale,intervalle</translation>
</message>
<message>
<source>Gives each zone's mean, and its area, volume and mass over a threshold, with 90% intervals.

Use it to say how many hectares or tonnes exceed a limit. Counting the cells of a kriged map gets that wrong, as the map is smoother than the ground. This sums realizations of Kriging's own model instead.</source>
<translation>Donne la moyenne de chaque zone, ainsi que sa surface, son volume et sa masse au-dessus d'un seuil, avec des intervalles à 90 %.

Utilisez-le pour dire combien d'hectares ou de tonnes dépassent une limite. Compter les cellules d'une carte krigée donne un résultat faux, car la carte est plus lisse que le terrain. Cet outil somme plutôt des réalisations du modèle même de Krigeage.</translation>
</message>
<message>
<source>Adds the area above it, and the mean of that area.</source>
<translation>Ajoute la surface au-dessus de lui, et la moyenne de cette surface.</translation>
</message>
<message>
<source>Thickness in metres</source>
<translation>Épaisseur en mètres</translation>
</message>
<message>
<source>Of the layer that the samples stand for, or in 3D that all levels do together. Adds the volume over the threshold.</source>
<translation>De la couche que représentent les échantillons, ou en 3D tous les niveaux ensemble. Ajoute le volume au-dessus du seuil.</translation>
</message>
<message>
<source>Thickness raster</source>
<translation>Raster d'épaisseur</translation>
</message>
<message>
<source>In metres, where the thickness varies.</source>
<translation>En mètres, si l'épaisseur varie.</translation>
</message>
<message>
<source>Density in t/m³</source>
<translation>Masse volumique en t/m³</translation>
</message>
<message>
<source>Adds the mass of that volume, in tonnes.</source>
<translation>Ajoute la masse de ce volume, en tonnes.</translation>
</message>
<message>
<source>The zones, with each quantity, its standard deviation and its 90% interval. Areas are in m² on the ground.</source>
<translation>Les zones, avec chaque quantité, son écart-type et son intervalle à 90 %. Les surfaces sont en m² sur le terrain.</translation>
</message>
<message>
<source>Give either a thickness or a thickness raster, not both.</source>
<translation>Donnez une épaisseur ou un raster d'épaisseur, pas les deux.</translation>
</message>
<message>
<source>A mass needs a thickness. Give one, or leave the density unset.</source>
<translation>Une masse demande une épaisseur. Donnez-en une, ou laissez la masse volumique vide.</translation>
</message>
<message>
<source>The volume and the mass are those over a threshold. Give one, or leave the thickness unset.</source>
<translation>Le volume et la masse sont ceux au-dessus d'un seuil. Donnez-en un, ou laissez l'épaisseur vide.</translation>
</message>
<message>
<source>{count} {count:realization|realizations}, with seed {seed}.</source>
<translation>{count} {count:réalisation|réalisations}, avec la graine {seed}.</translation>
</message>
<message>
<source>{name} totals</source>
<translation>{name} : totaux</translation>
</message>
<message>
<source>The samples enclose no area. Give zones or a mask.</source>
<translation>Les échantillons n'entourent aucune surface. Donnez des zones ou un masque.</translation>
</message>
<message>
<source>the samples' outline</source>
<translation>le contour des échantillons</translation>
</message>
<message>
<source>No zone lies within the mask and the extent. Check each CRS.</source>
<translation>Aucune zone n'est dans le masque et l'emprise. Vérifiez chaque SCR.</translation>
</message>
<message>
<source>Some zones overlap. All zones together count such ground once.</source>
<translation>Des zones se chevauchent. L'ensemble des zones ne compte ce terrain qu'une fois.</translation>
</message>
<message>
<source>Grid: {grid}.</source>
<translation>Grille : {grid}.</translation>
</message>
<message>
<source>{count} {count:zone reaches|zones reach} past the mask or the extent. Only what lies within is counted.</source>
<translation>{count} {count:zone dépasse|zones dépassent} le masque ou l'emprise. Seul l'intérieur est compté.</translation>
</message>
<message>
<source>No cell of any zone could be simulated. Check the drift and each CRS.</source>
<translation>Aucune cellule d'aucune zone n'a pu être simulée. Vérifiez la dérive et chaque SCR.</translation>
</message>
<message>
<source>The samples have no CRS, so their coordinates are taken for metres.</source>
<translation>Les échantillons n'ont pas de SCR, donc leurs coordonnées sont prises pour des mètres.</translation>
</message>
<message>
<source>{count} {count:zone is|zones are} hardly larger than a cell, so the intervals are too wide. Run the small zones on their own, or give a smaller cell size.</source>
<translation>{count} {count:zone est à peine plus grande|zones sont à peine plus grandes} qu'une cellule, donc les intervalles sont trop larges. Traitez les petites zones à part, ou donnez des cellules plus petites.</translation>
</message>
<message>
<source>Zones</source>
<translation>Zones</translation>
</message>
<message>
<source>management zones,prescription,variable rate,k-means,cluster,classify,polygons,excavation</source>
<translation>zones de gestion,préconisation,modulation,k-moyennes,regrouper,classer,polygones,excavation</translation>
</message>
<message>
<source>Divides one or several maps into a few compact zones, as polygons.

Use it for a spreader or an excavator, which cannot follow every cell. Give the number of zones, to group the places that are alike in all maps, or give the values at which to divide the first map.</source>
<translation>Divise une ou plusieurs cartes en quelques zones compactes, sous forme de polygones.

Utilisez-le pour un épandeur ou une pelleteuse, qui ne peuvent pas suivre chaque cellule. Donnez le nombre de zones, pour regrouper les lieux qui se ressemblent dans toutes les cartes, ou les valeurs auxquelles diviser la première carte.</translation>
</message>
<message>
<source>Maps</source>
<translation>Cartes</translation>
</message>
<message>
<source>Such as the yields of several years, in any units. The zones take the cells and the CRS of the first, and cover the ground where all have values.</source>
<translation>Comme les rendements de plusieurs années, dans n'importe quelle unité. Les zones prennent les cellules et le SCR de la première, et couvrent le terrain où toutes ont des valeurs.</translation>
</message>
<message>
<source>Number of zones</source>
<translation>Nombre de zones</translation>
</message>
<message>
<source>They are numbered as the first map rises. It is not used with breaks.</source>
<translation>Elles sont numérotées dans l'ordre croissant de la première carte. Il ne sert pas avec des coupures.</translation>
</message>
<message>
<source>Breaks</source>
<translation>Coupures</translation>
</message>
<message>
<source>Values that divide the first map, such as 200,500.</source>
<translation>Des valeurs qui divisent la première carte, comme 200,500.</translation>
</message>
<message>
<source>Smallest area (m²)</source>
<translation>Surface minimale (m²)</translation>
</message>
<message>
<source>A smaller patch joins its neighbour. Unset, 1% of the map, or 0.1% with breaks. With 0, every cell keeps its own zone.</source>
<translation>Une tache plus petite rejoint sa voisine. Non définie, 1 % de la carte, ou 0.1 % avec des coupures. Avec 0, chaque cellule garde sa zone.</translation>
</message>
<message>
<source>A polygon for each patch, with its zone, its area in m² and the mean of each map.</source>
<translation>Un polygone par tache, avec sa zone, sa surface en m² et la moyenne de chaque carte.</translation>
</message>
<message>
<source>Give at most {limit} breaks.</source>
<translation>Donnez au plus {limit} coupures.</translation>
</message>
<message>
<source>{area} m² over a break went to a lower zone. To keep all, give a smallest area of 0.</source>
<translation>{area} m² au-dessus d'une coupure sont passés dans une zone inférieure. Pour tout garder, donnez une surface minimale de 0.</translation>
</message>
<message>
<source>The maps have only {count} {count:zone|zones} with patches of the smallest area. For more, give a smaller one.</source>
<translation>Les cartes n'ont que {count} {count:zone|zones} avec des taches de la surface minimale. Pour en avoir plus, réduisez-la.</translation>
</message>
<message>
<source>The field {field} is the mean of "{name}".</source>
<translation>Le champ {field} est la moyenne de « {name} ».</translation>
</message>
<message>
<source>Zone {label}</source>
<translation>Zone {label}</translation>
</message>
<message>
<source>{name} zones</source>
<translation>Zones de {name}</translation>
</message>
<message>
<source>Only the first band of "{name}" is used.</source>
<translation>Seule la première bande de « {name} » est utilisée.</translation>
</message>
<message>
<source>The first map has no CRS, so its unit is taken to be the metre.</source>
<translation>La première carte n'a pas de SCR, donc son unité est supposée être le mètre.</translation>
</message>
<message>
<source>The map is large, so {step} × {step} cells count as one.</source>
<translation>La carte est grande, donc {step} × {step} cellules comptent pour une.</translation>
</message>
<message>
<source>No cell has a value in every map. Check that they overlap, and each CRS.</source>
<translation>Aucune cellule n'a de valeur dans toutes les cartes. Vérifiez qu'elles se recouvrent, et chaque SCR.</translation>
</message>
<message>
<source>{count} {count:cell|cells} of the first map {count:has|have} no value in another, and so no zone.</source>
<translation>{count} {count:cellule|cellules} de la première carte {count:n'a|n'ont} pas de valeur dans une autre, et donc pas de zone.</translation>
</message>
<message>
<source>No part of the map is as large as {smallest} m². Give a smaller area.</source>
<translation>Aucune partie de la carte n'atteint {smallest} m². Donnez une surface plus petite.</translation>
</message>
<message>
<source>No patch is smaller than {smallest} m². For that, and to round the borders, {area} m² ({percent}%) went to a neighbouring zone.</source>
<translation>Aucune tache ne fait moins de {smallest} m². Pour cela, et pour arrondir les bords, {area} m² ({percent} %) sont passés à une zone voisine.</translation>
</message>
<message>
<source>Islands under the smallest area, {area} m² in all, have no zone.</source>
<translation>Les îlots sous la surface minimale, {area} m² en tout, n'ont pas de zone.</translation>
</message>
<message>
<source>Class {zone} has {area} m², but in no patch of the smallest area, so it is no zone. To keep it, give a smaller area.</source>
<translation>La classe {zone} a {area} m², mais dans aucune tache de la surface minimale, donc ce n'est pas une zone. Pour la garder, donnez une surface plus petite.</translation>
</message>
<message>
<source>mean {mean}</source>
<translation>moyenne {mean}</translation>
</message>
<message>
<source>missing-value mark</source>
<translation>code de valeur manquante</translation>
</message>
<message>
<source>stray place</source>
<translation>position égarée</translation>
</message>
<message>
<source>incomplete</source>
<translation>incomplet</translation>
</message>
<message>
<source>Clean samples</source>
<translation>Nettoyer les échantillons</translation>
</message>
<message>
<source>outliers,spikes,errors,filter,yield monitor,sensors,levelling,stripes</source>
<translation>valeurs aberrantes,pics,erreurs,filtre,capteur de rendement,capteurs,nivellement,bandes</translation>
</message>
<message>
<source>Marks the samples that are probably wrong, says why, and gives a layer without them.

Use it to see what Kriging corrects by itself, or to prepare a raw log for other tools. A lone value among sparse samples may be a real hot spot, so it is named but not suspect, unless you give outliers less weight.</source>
<translation>Marque les échantillons probablement faux, dit pourquoi, et donne une couche sans eux.

Utilisez-le pour voir ce que Krigeage corrige de lui-même, ou pour préparer un relevé brut pour d'autres outils. Une valeur isolée parmi des échantillons épars peut être un vrai point chaud : elle est donc nommée sans être suspecte, sauf si vous donnez moins de poids aux valeurs aberrantes.</translation>
</message>
<message>
<source>Checked samples</source>
<translation>Échantillons vérifiés</translation>
</message>
<message>
<source>Every sample, with what was found of it.</source>
<translation>Chaque échantillon, avec ce qui a été constaté.</translation>
</message>
<message>
<source>Those that are not suspect.</source>
<translation>Ceux qui ne sont pas suspects.</translation>
</message>
<message>
<source>Suspect samples</source>
<translation>Échantillons suspects</translation>
</message>
<message>
<source>Counts are not checked. Leave the size field unset.</source>
<translation>Les comptages ne sont pas vérifiés. Laissez le champ d'effectif vide.</translation>
</message>
<message>
<source>{name} checked</source>
<translation>{name} : vérifié</translation>
</message>
<message>
<source>{name} clean</source>
<translation>{name} : nettoyé</translation>
</message>
<message>
<source>sound</source>
<translation>correct</translation>
</message>
<message>
<source>{count} of the {total} samples {count:is|are} suspect.</source>
<translation>{count} des {total} échantillons {count:est suspect|sont suspects}.</translation>
</message>
<message>
<source>Reason</source>
<translation>Motif</translation>
</message>
<message>
<source>Before and after</source>
<translation>Avant et après</translation>
</message>
<message>
<source>As recorded</source>
<translation>Tel qu'enregistré</translation>
</message>
<message>
<source>Corrected</source>
<translation>Corrigé</translation>
</message>
<message>
<source>The automatic map without any drift, on one colour scale.</source>
<translation>La carte automatique sans dérive, sur une même échelle de couleurs.</translation>
</message>
<message>
<source>Describe samples</source>
<translation>Décrire les échantillons</translation>
</message>
<message>
<source>histogram,statistics,outliers,skewness,duplicates,spacing,trend,explore</source>
<translation>histogramme,statistiques,valeurs aberrantes,asymétrie,doublons,espacement,tendance,explorer</translation>
</message>
<message>
<source>Shows the samples' histogram, outliers, spacing and trends, and says what to try.

Use it first on new data. Its advice covers the transform, the trend and the lag width, and it notices non-detects, percentages, directions, compositions, gross errors and offsets. With a transform chosen, it describes the transformed values.</source>
<translation>Montre l'histogramme, les valeurs aberrantes, l'espacement et les tendances des échantillons, et dit quoi essayer.

Utilisez-le d'abord sur de nouvelles données. Il conseille sur la transformation, la tendance et le pas, et repère les non-détections, les pourcentages, les directions, les compositions, les erreurs grossières et les décalages. Avec une transformation, il décrit les valeurs transformées.</translation>
</message>
<message>
<source>Mean</source>
<translation>Moyenne</translation>
</message>
<message>
<source>Declustered mean</source>
<translation>Moyenne dégroupée</translation>
</message>
<message>
<source>Median</source>
<translation>Médiane</translation>
</message>
<message>
<source>Minimum</source>
<translation>Minimum</translation>
</message>
<message>
<source>Maximum</source>
<translation>Maximum</translation>
</message>
<message>
<source>Skewness</source>
<translation>Asymétrie</translation>
</message>
<message>
<source>Excess kurtosis</source>
<translation>Excès d'aplatissement</translation>
</message>
<message>
<source>Outliers</source>
<translation>Valeurs aberrantes</translation>
</message>
<message>
<source>Samples at the place of another</source>
<translation>Échantillons à l'emplacement d'un autre</translation>
</message>
<message>
<source>Median distance to the nearest sample</source>
<translation>Distance médiane à l'échantillon le plus proche</translation>
</message>
<message>
<source>Suggested lag width</source>
<translation>Largeur du pas suggérée</translation>
</message>
<message>
<source>The values do not vary.</source>
<translation>Les valeurs ne varient pas.</translation>
</message>
<message>
<source>There {count:is|are} {count} {count:sample|samples} of "{name}", with values {span}.</source>
<translation>Il y a {count} {count:échantillon|échantillons} de « {name} », avec des valeurs {span}.</translation>
</message>
<message>
<source>The samples.</source>
<translation>Les échantillons.</translation>
</message>
<message>
<source>Values</source>
<translation>Valeurs</translation>
</message>
<message>
<source>How many samples point each way.</source>
<translation>Le nombre d'échantillons dans chaque direction.</translation>
</message>
<message>
<source>Lower quartile</source>
<translation>Premier quartile</translation>
</message>
<message>
<source>Upper quartile</source>
<translation>Troisième quartile</translation>
</message>
<message>
<source>The histogram and the cumulative distribution.</source>
<translation>L'histogramme et la fonction de répartition.</translation>
</message>
<message>
<source>Places</source>
<translation>Emplacements</translation>
</message>
<message>
<source>Distance unit</source>
<translation>Unité de distance</translation>
</message>
<message>
<source>Diagonal of the extent</source>
<translation>Diagonale de l'emprise</translation>
</message>
<message>
<source>How far each sample is from the next.</source>
<translation>La distance de chaque échantillon au plus proche.</translation>
</message>
<message>
<source>Values far beyond the quartiles, or far from those of their neighbours.</source>
<translation>Les valeurs très au-delà des quartiles, ou très différentes de celles de leurs voisins.</translation>
</message>
<message>
<source>Feature</source>
<translation>Entité</translation>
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
<translation>Valeur</translation>
</message>
<message>
<source>Trend and drift</source>
<translation>Tendance et dérive</translation>
</message>
<message>
<source>Against</source>
<translation>En fonction de</translation>
</message>
<message>
<source>Slope</source>
<translation>Pente</translation>
</message>
<message>
<source>Intercept</source>
<translation>Ordonnée à l'origine</translation>
</message>
<message>
<source>R²</source>
<translation>R²</translation>
</message>
<message>
<source>The values against each coordinate and drift, with the least-squares line.</source>
<translation>Les valeurs en fonction de chaque coordonnée et de chaque dérive, avec la droite des moindres carrés.</translation>
</message>
<message>
<source>Share at or below</source>
<translation>Part inférieure ou égale</translation>
</message>
<message>
<source>R² = {r}</source>
<translation>R² = {r}</translation>
</message>
<message>
<source>Field "{name}" looks like flags for non-detects. If they belong to these values, choose it as the non-detect flag field.</source>
<translation>Le champ "{name}" semble indiquer des non-détections. Si elles concernent ces valeurs, choisissez-le comme champ indicateur de non-détection.</translation>
</message>
<message>
<source>Gross errors: Kriging will give less weight to values that their neighbours contradict ({reasons}). With a typed model, set the outliers to less weight. Clean samples shows them.</source>
<translation>Erreurs grossières : Krigeage donnera moins de poids aux valeurs que leurs voisines contredisent ({reasons}). Avec un modèle saisi, choisissez moins de poids pour les valeurs aberrantes. Nettoyer les échantillons les montre.</translation>
</message>
<message>
<source>{count} {count:value stands|values stand} out, and may be a hot spot or a mistake. Kriging keeps such values, unless you set the outliers to less weight.</source>
<translation>{count} {count:valeur se démarque|valeurs se démarquent} : point chaud ou erreur. Krigeage garde ces valeurs, sauf si vous choisissez moins de poids pour les valeurs aberrantes.</translation>
</message>
<message>
<source>Tracks: the {count} tracks have errors of their own, which Kriging will take out. If a field names the machine or the day, choose it as the source field.</source>
<translation>Passages : les {count} passages ont leurs propres erreurs, que Krigeage retirera. Si un champ nomme la machine ou le jour, choisissez-le comme champ de source.</translation>
</message>
<message>
<source>Import samples</source>
<translation>Importer des échantillons</translation>
</message>
<message>
<source>CSV,Excel,XLSX,ODS,GSLIB,Geo-EAS,text,table,points,spreadsheet</source>
<translation>CSV,Excel,XLSX,ODS,GSLIB,Geo-EAS,texte,table,points,tableur</translation>
</message>
<message>
<source>Turns a text file or a spreadsheet into a point layer.

Use it for CSV and other delimited text, GSLIB and Geo-EAS files, XLSX and ODS. It finds the separator, the decimal mark, the header and the coordinate columns, and reads degrees, minutes and seconds. Where the file is ambiguous, it says so.</source>
<translation>Transforme un fichier texte ou un classeur en couche de points.

Utilisez-le pour le CSV et autres textes délimités, les fichiers GSLIB et Geo-EAS, XLSX et ODS. Il trouve le séparateur, le séparateur décimal, l'en-tête et les colonnes de coordonnées, et lit les degrés, minutes et secondes. Si le fichier est ambigu, il le signale.</translation>
</message>
<message>
<source>Split the file, or remove the columns that you do not need.</source>
<translation>Scindez le fichier, ou retirez les colonnes inutiles.</translation>
</message>
<message>
<source>Tables</source>
<translation>Tables</translation>
</message>
<message>
<source>File</source>
<translation>Fichier</translation>
</message>
<message>
<source>A table with one row for each sample.</source>
<translation>Une table avec une ligne par échantillon.</translation>
</message>
<message>
<source>All files</source>
<translation>Tous les fichiers</translation>
</message>
<message>
<source>X column</source>
<translation>Colonne X</translation>
</message>
<message>
<source>Easting or longitude. Unset, it is found by its name.</source>
<translation>Coordonnée est ou longitude. Par défaut, elle est trouvée par son nom.</translation>
</message>
<message>
<source>Y column</source>
<translation>Colonne Y</translation>
</message>
<message>
<source>Northing or latitude. Unset, it is found by its name.</source>
<translation>Coordonnée nord ou latitude. Par défaut, elle est trouvée par son nom.</translation>
</message>
<message>
<source>CRS</source>
<translation>SCR</translation>
</message>
<message>
<source>That of the coordinates. Unset, longitude and latitude are taken as EPSG:4326, and other coordinates get none.</source>
<translation>Celui des coordonnées. Par défaut, la longitude et la latitude sont supposées en EPSG:4326, et les autres coordonnées n'en reçoivent aucun.</translation>
</message>
<message>
<source>Missing-value marks</source>
<translation>Codes de valeur manquante</translation>
</message>
<message>
<source>Numbers or words that mean no value, such as -9999,n.d. Empty cells, NA, NULL, MISS and the like always do.</source>
<translation>Nombres ou mots qui signifient une absence de valeur, par exemple -9999,n.d. C'est toujours le cas des cellules vides, de NA, NULL, MISS et assimilés.</translation>
</message>
<message>
<source>Decimal mark</source>
<translation>Séparateur décimal</translation>
</message>
<message>
<source>Needed only where the numbers do not show it, as in 1,234.</source>
<translation>Utile seulement si les nombres ne permettent pas de le déduire, comme dans 1,234.</translation>
</message>
<message>
<source>Automatic</source>
<translation>Automatique</translation>
</message>
<message>
<source>Point</source>
<translation>Point</translation>
</message>
<message>
<source>Comma</source>
<translation>Virgule</translation>
</message>
<message>
<source>Encoding</source>
<translation>Encodage</translation>
</message>
<message>
<source>Such as cp1252 or shift_jis. Unset, the file is read as UTF-8, or as its byte-order mark says.</source>
<translation>Par exemple cp1252 ou shift_jis. Par défaut, le fichier est lu en UTF-8, ou selon son indicateur d'ordre des octets.</translation>
</message>
<message>
<source>Sheet</source>
<translation>Feuille</translation>
</message>
<message>
<source>Needed if several sheets hold tables.</source>
<translation>Nécessaire si plusieurs feuilles contiennent des tables.</translation>
</message>
<message>
<source>A point for each row, with all its columns.</source>
<translation>Un point par ligne, avec toutes ses colonnes.</translation>
</message>
<message>
<source>The coordinates look like degrees, but the CRS is projected. Check it.</source>
<translation>Les coordonnées ressemblent à des degrés, mais le SCR est projeté. Vérifiez-le.</translation>
</message>
<message>
<source>No CRS is given, so longitude and latitude are taken as EPSG:4326.</source>
<translation>Aucun SCR n'est donné. La longitude et la latitude sont donc supposées en EPSG:4326.</translation>
</message>
<message>
<source>The columns are named as longitude and latitude, but their values are too large for degrees. The layer gets no CRS. If X and Y are swapped, give the columns.</source>
<translation>Les colonnes portent des noms de longitude et de latitude, mais leurs valeurs sont trop grandes pour des degrés. La couche ne reçoit pas de SCR. Si X et Y sont inversés, indiquez les colonnes.</translation>
</message>
<message>
<source>No CRS is given, so the layer has none. Give one to place it on a map.</source>
<translation>Aucun SCR n'est donné, la couche n'en a donc pas. Donnez-en un pour la placer sur une carte.</translation>
</message>
<message>
<source>The file is larger than {limit} bytes. Split it, or convert it with ogr2ogr.</source>
<translation>Le fichier dépasse {limit} octets. Scindez-le, ou convertissez-le avec ogr2ogr.</translation>
</message>
<message>
<source>The file is not UTF-8, so {count} {count:letter is|letters are} lost, as in "{excerpt}". To keep {count:it|them}, give its encoding (ENCODING), which for Western European text is cp1252.</source>
<translation>Le fichier n'est pas en UTF-8, donc {count} {count:lettre est perdue|lettres sont perdues}, comme dans « {excerpt} ». Pour l'éviter, donnez son encodage (ENCODING), qui est cp1252 pour l'Europe occidentale.</translation>
</message>
<message>
<source>Variogram</source>
<translation>Variogramme</translation>
</message>
<message>
<source>semivariogram,experimental,empirical,directional,correlogram,autocorrelation</source>
<translation>semi-variogramme,expérimental,empirique,directionnel,corrélogramme,autocorrélation</translation>
</message>
<message>
<source>Shows how the difference between samples grows with their distance.

Use it to see how far a value reaches, and to make the table that Fit variogram takes. With a trend or drift, it is the variogram of the least-squares residuals. Give azimuths such as 0,45,90,135 to look for anisotropy.</source>
<translation>Montre comment la différence entre échantillons croît avec leur distance.

Utilisez-le pour voir jusqu'où porte une valeur, et pour créer la table utilisée par Ajuster le variogramme. Avec une tendance ou une dérive, c'est le variogramme des résidus des moindres carrés. Donnez des azimuts comme 0,45,90,135 pour chercher une anisotropie.</translation>
</message>
<message>
<source>Lag tolerance</source>
<translation>Tolérance sur le pas</translation>
</message>
<message>
<source>A class takes pairs this far either side of its centre. Unset, half the lag width.</source>
<translation>Une classe prend les paires jusqu'à cet écart de part et d'autre de son centre. Par défaut, la moitié de la largeur du pas.</translation>
</message>
<message>
<source>Number of time lags</source>
<translation>Nombre de pas de temps</translation>
</message>
<message>
<source>With a time field: how many classes follow that of the same time.</source>
<translation>Avec un champ de temps : le nombre de classes après celle du même instant.</translation>
</message>
<message>
<source>Width of a time lag</source>
<translation>Largeur d'un pas de temps</translation>
</message>
<message>
<source>In days, or the unit of a numeric time. Unset, the typical time between visits.</source>
<translation>En jours, ou dans l'unité d'un temps numérique. Non renseignée, le temps typique entre deux visites.</translation>
</message>
<message>
<source>Estimator</source>
<translation>Estimateur</translation>
</message>
<message>
<source>Cressie-Hawkins is less swayed by outliers.</source>
<translation>Cressie-Hawkins est moins sensible aux valeurs aberrantes.</translation>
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
<translation>Directions en degrés dans le sens horaire depuis le nord, par exemple 30,120. Par défaut, toutes les directions.</translation>
</message>
<message>
<source>Dips</source>
<translation>Pendages</translation>
</message>
<message>
<source>For samples with a vertical coordinate, in degrees up from the horizontal. Unset, 0,90. Beside other dips, the vertical has its own lags, up to half the height.</source>
<translation>Pour les échantillons ayant une coordonnée verticale, en degrés au-dessus de l'horizontale. Par défaut, 0,90. Avec d'autres pendages, la verticale a ses propres pas, jusqu'à la moitié de la hauteur.</translation>
</message>
<message>
<source>Angle tolerance</source>
<translation>Tolérance angulaire</translation>
</message>
<message>
<source>Degrees either side of each azimuth.</source>
<translation>En degrés, de part et d'autre de chaque azimut.</translation>
</message>
<message>
<source>Bandwidth</source>
<translation>Largeur de bande</translation>
</message>
<message>
<source>How far a pair may lie to either side of the azimuth's line. Unset, no limit.</source>
<translation>L'écart maximal d'une paire de part et d'autre de la ligne de l'azimut. Par défaut, pas de limite.</translation>
</message>
<message>
<source>Most pairs</source>
<translation>Nombre maximal de paires</translation>
</message>
<message>
<source>Past this many, the pairs of a random part of the samples are used.</source>
<translation>Au-delà, les paires d'une partie aléatoire des échantillons sont utilisées.</translation>
</message>
<message>
<source>Variogram table</source>
<translation>Table de variogramme</translation>
</message>
<message>
<source>One row for each lag class.</source>
<translation>Une ligne par classe de distance.</translation>
</message>
<message>
<source>The values do not vary, so the variogram is 0 at every lag.</source>
<translation>Les valeurs ne varient pas. Le variogramme vaut donc 0 à chaque pas.</translation>
</message>
<message>
<source>The variogram over time takes all directions together. Leave the azimuths and dips unset. Fit by likelihood finds any anisotropy.</source>
<translation>Le variogramme dans le temps réunit toutes les directions. Ne renseignez ni azimuts ni pendages. Ajuster par vraisemblance trouve une éventuelle anisotropie.</translation>
</message>
<message>
<source>{name} variogram</source>
<translation>Variogramme de {name}</translation>
</message>
<message>
<source>The semivariance goes from {first} at {near} to {last} at {far}, over {pairs} {pairs:pair|pairs} of {count} samples.</source>
<translation>La semi-variance passe de {first} à {near} à {last} à {far}, sur {pairs} paires de {count} échantillons.</translation>
</message>
<message>
<source>It is that of the residuals from the trend and drift.</source>
<translation>C'est celle des résidus de la tendance et de la dérive.</translation>
</message>
<message>
<source>The difference between two directions is their chord on the circle.</source>
<translation>La différence entre deux directions est leur corde sur le cercle.</translation>
</message>
<message>
<source>Covariance</source>
<translation>Covariance</translation>
</message>
<message>
<source>The covariance and the correlogram: how alike samples are, by their distance. They fall as the variogram rises, and are about 0 beyond the range.</source>
<translation>La covariance et le corrélogramme : la ressemblance des échantillons selon leur distance. Ils baissent quand le variogramme monte, et valent à peu près 0 au-delà de la portée.</translation>
</message>
<message>
<source>Variogram cloud</source>
<translation>Nuée variographique</translation>
</message>
<message>
<source>semivariogram,pairs,outliers,h-scattergram,lines</source>
<translation>semi-variogramme,paires,valeurs aberrantes,nuage de corrélation différée,lignes</translation>
</message>
<message>
<source>Draws each pair of samples as a line, with its distance and semivariance.

Use it to find outliers. Select the short lines with a high gamma: a bad sample is where many of them meet.</source>
<translation>Trace chaque paire d'échantillons comme une ligne, avec sa distance et sa semi-variance.

Utilisez-la pour trouver les valeurs aberrantes. Sélectionnez les lignes courtes au gamma élevé : un mauvais échantillon se trouve là où beaucoup se rejoignent.</translation>
</message>
<message>
<source>Past this many, each lag's largest differences and a random draw are kept.</source>
<translation>Au-delà, les plus grandes différences de chaque pas et un tirage aléatoire sont conservés.</translation>
</message>
<message>
<source>Pairs</source>
<translation>Paires</translation>
</message>
<message>
<source>A line for each pair.</source>
<translation>Une ligne par paire.</translation>
</message>
<message>
<source>{name} pairs</source>
<translation>Paires de {name}</translation>
</message>
<message>
<source>Feature {feature} is in {count} of the {top} {top:pair that differs|pairs that differ} most for their distance. A sample that is in many of them is likely an outlier.</source>
<translation>L'entité {feature} figure dans {count} des {top} paires qui diffèrent le plus pour leur distance. Un échantillon présent dans beaucoup d'entre elles est sans doute aberrant.</translation>
</message>
<message>
<source>Cloud</source>
<translation>Nuée</translation>
</message>
<message>
<source>Each dot is a pair, and the line is the mean by lag. Square roots, as in the Cressie-Hawkins estimator, keep outliers from hiding the rest.</source>
<translation>Chaque point est une paire, et la ligne est la moyenne par pas. Les racines carrées, comme dans l'estimateur de Cressie-Hawkins, évitent que les valeurs aberrantes masquent le reste.</translation>
</message>
<message>
<source>Box plots of the spread within each lag: of the classical cloud, and of the robust one.</source>
<translation>Boîtes à moustaches de la dispersion dans chaque pas : de la nuée classique, et de la nuée robuste.</translation>
</message>
<message>
<source>Pairs by lag and direction</source>
<translation>Paires par pas et par direction</translation>
</message>
<message>
<source>h-scattergrams: the two values of each pair, for the shortest lags.</source>
<translation>Nuages de corrélation différée : les deux valeurs de chaque paire, pour les pas les plus courts.</translation>
</message>
<message>
<source>Each pair at its lag vector, coloured by its semivariance.</source>
<translation>Chaque paire à son vecteur de séparation, colorée selon sa semi-variance.</translation>
</message>
<message>
<source>Pairs that differ most for their distance</source>
<translation>Paires qui diffèrent le plus pour leur distance</translation>
</message>
<message>
<source>Distance</source>
<translation>Distance</translation>
</message>
<message>
<source>Semivariance</source>
<translation>Semi-variance</translation>
</message>
<message>
<source>Half the squared difference</source>
<translation>Demi-carré de la différence</translation>
</message>
<message>
<source>Square root of the difference</source>
<translation>Racine carrée de la différence</translation>
</message>
<message>
<source>h = {h}, r = {r}</source>
<translation>h = {h}, r = {r}</translation>
</message>
<message>
<source>Variogram map</source>
<translation>Carte variographique</translation>
</message>
<message>
<source>semivariogram,surface,anisotropy,direction,azimuth,ellipse</source>
<translation>semi-variogramme,surface,anisotropie,direction,azimut,ellipse</translation>
</message>
<message>
<source>Shows the semivariance for every distance and direction, and measures the anisotropy.

Use it to see whether values are alike for longer in one direction: the low cells then form an ellipse. The raster's coordinates are lags east and north, with lag 0 in the middle, so it has no CRS.</source>
<translation>Montre la semi-variance pour chaque distance et chaque direction, et mesure l'anisotropie.

Utilisez-la pour voir si les valeurs se ressemblent plus loin dans une direction : les cellules faibles forment alors une ellipse. Les coordonnées du raster sont des décalages vers l'est et le nord, avec 0 au centre. Il n'a donc pas de SCR.</translation>
</message>
<message>
<source>The semivariance by lag vector.</source>
<translation>La semi-variance par vecteur de séparation.</translation>
</message>
<message>
<source>Azimuth</source>
<translation>Azimut</translation>
</message>
<message>
<source>Anisotropy ratio</source>
<translation>Rapport d'anisotropie</translation>
</message>
<message>
<source>{name} variogram map</source>
<translation>Carte variographique de {name}</translation>
</message>
<message>
<source>The semivariance by lag, with north up. The ellipse has the fitted azimuth and ratio.</source>
<translation>La semi-variance par décalage, le nord en haut. L'ellipse a l'azimut et le rapport ajustés.</translation>
</message>
<message>
<source>0 Deliver</source>
<translation>0 Livrer</translation>
</message>
<message>
<source>1 Explore</source>
<translation>1 Explorer</translation>
</message>
<message>
<source>2 Model</source>
<translation>2 Modéliser</translation>
</message>
<message>
<source>3 Predict</source>
<translation>3 Prédire</translation>
</message>
<message>
<source>4 Validate</source>
<translation>4 Valider</translation>
</message>
<message>
<source>5 Simulate</source>
<translation>5 Simuler</translation>
</message>
<message>
<source>Use fewer samples in the search, or larger cells.</source>
<translation>Utilisez moins d'échantillons dans la recherche, ou des cellules plus grandes.</translation>
</message>
<message>
<source>Cancelled. No file was written or changed.</source>
<translation>Annulé. Aucun fichier n'a été écrit ni modifié.</translation>
</message>
<message>
<source>The computer ran out of memory.</source>
<translation>L'ordinateur a manqué de mémoire.</translation>
</message>
<message>
<source>Variokrige cannot append to "{path}". Write a new layer, and merge the two.</source>
<translation>Variokrige ne peut pas ajouter d'entités à « {path} ». Écrivez une nouvelle couche, puis fusionnez les deux.</translation>
</message>
<message>
<source>The format of "{path}" cannot hold the values and their NoData. Use .tif, .gpkg, .nc, .asc or .img.</source>
<translation>Le format de « {path} » ne peut pas contenir les valeurs et leur NoData. Utilisez .tif, .gpkg, .nc, .asc ou .img.</translation>
</message>
<message>
<source>The format of "{path}" cannot hold this output. Use one of: {known}.</source>
<translation>Le format de « {path} » ne peut pas contenir cette sortie. Utilisez l'un de ceux-ci : {known}.</translation>
</message>
<message>
<source>A table cannot be added to "{path}". Use a GeoPackage, or give only a file name.</source>
<translation>Impossible d'ajouter une table à « {path} ». Utilisez un GeoPackage, ou n'indiquez qu'un nom de fichier.</translation>
</message>
<message>
<source>The output "{path}" is not a plain file. Give a file name.</source>
<translation>La sortie « {path} » n'est pas un fichier ordinaire. Donnez un nom de fichier.</translation>
</message>
<message>
<source>Method</source>
<translation>Méthode</translation>
</message>
<message>
<source>Map</source>
<translation>Carte</translation>
</message>
<message>
<source>Probabilities</source>
<translation>Probabilités</translation>
</message>
<message>
<source>Drift</source>
<translation>Dérive</translation>
</message>
<message>
<source>Mean and transform</source>
<translation>Moyenne et transformation</translation>
</message>
<message>
<source>Bounds</source>
<translation>Bornes</translation>
</message>
<message>
<source>Model</source>
<translation>Modèle</translation>
</message>
<message>
<source>Barriers</source>
<translation>Barrières</translation>
</message>
<message>
<source>Search</source>
<translation>Recherche</translation>
</message>
<message>
<source>Blocks</source>
<translation>Blocs</translation>
</message>
<message>
<source>Height or depth</source>
<translation>Hauteur ou profondeur</translation>
</message>
<message>
<source>Time</source>
<translation>Temps</translation>
</message>
<message>
<source>Report</source>
<translation>Rapport</translation>
</message>
<message>
<source>"{label}" is made as a temporary file. To keep it, give that output a name.</source>
<translation>« {label} » est créé comme fichier temporaire. Pour le garder, donnez un nom à cette sortie.</translation>
</message>
<message>
<source>The output "{path}" is also an input, or shares a file with one, and would overwrite it. Choose another name.</source>
<translation>La sortie « {path} » est aussi une entrée, ou partage un fichier avec une entrée, et l'écraserait. Choisissez un autre nom.</translation>
</message>
<message>
<source>Two outputs, "{first}" and "{second}", would write to the same file. Give each its own name.</source>
<translation>Deux sorties, « {first} » et « {second} », écriraient dans le même fichier. Donnez à chacune son propre nom.</translation>
</message>
<message>
<source>"{path}" is a part of "{other}". Choose another name.</source>
<translation>« {path} » fait partie de « {other} ». Choisissez un autre nom.</translation>
</message>
<message>
<source>A table cannot be added to "{path}", which is damaged or is not a database. Choose another file.</source>
<translation>Impossible d'ajouter une table à « {path} », qui est endommagé ou n'est pas une base de données. Choisissez un autre fichier.</translation>
</message>
<message>
<source>"{path}" holds several tables, which this output would erase. Choose another name.</source>
<translation>« {path} » contient plusieurs tables, que cette sortie effacerait. Choisissez un autre nom.</translation>
</message>
<message>
<source>"{table}" in "{path}" is a raster or a view. Choose another name for the table.</source>
<translation>« {table} » dans « {path} » est un raster ou une vue. Choisissez un autre nom pour la table.</translation>
</message>
<message>
<source>"{path}" holds several tables, so only the table "{table}" is written.</source>
<translation>« {path} » contient plusieurs tables ; seule la table « {table} » est donc écrite.</translation>
</message>
<message>
<source>"{path}" could not be written ({reason}), and no file was changed. Close any program that has it open, or choose another name or format.</source>
<translation>Impossible d'écrire « {path} » ({reason}). Aucun fichier n'a été modifié. Fermez tout programme qui l'a ouvert, ou choisissez un autre nom ou format.</translation>
</message>
<message>
<source>The run failed while it replaced its outputs, and these could not be put back: {names}. The old files are kept in {folders}.</source>
<translation>L'exécution a échoué pendant le remplacement de ses sorties, et celles-ci n'ont pas pu être rétablies : {names}. Les anciens fichiers sont conservés dans {folders}.</translation>
</message>
<message>
<source>"{path}" cannot be read ({reason}). Check the name.</source>
<translation>Impossible de lire « {path} » ({reason}). Vérifiez le nom.</translation>
</message>
<message>
<source>"{path}" could not be written ({reason}), and no file was changed. Check that the disk has space.</source>
<translation>Impossible d'écrire « {path} » ({reason}). Aucun fichier n'a été modifié. Vérifiez qu'il reste de la place sur le disque.</translation>
</message>
<message>
<source>"{path}" could not be written ({reason}), and no file was changed. Check the name, that you may write to the folder, and that no program has the file open.</source>
<translation>Impossible d'écrire « {path} » ({reason}). Aucun fichier n'a été modifié. Vérifiez le nom, que vous pouvez écrire dans le dossier et que le fichier n'est ouvert dans aucun programme.</translation>
</message>
<message>
<source>"{path}" is read-only, or is not a file. Choose another name.</source>
<translation>« {path} » est en lecture seule, ou n'est pas un fichier. Choisissez un autre nom.</translation>
</message>
<message>
<source>"{path}" cannot be replaced ({reason}). If it is open in QGIS, remove its layer from the project. Otherwise close the program that has it, or choose another name.</source>
<translation>Impossible de remplacer « {path} » ({reason}). S'il est ouvert dans QGIS, retirez sa couche du projet. Sinon, fermez le programme qui l'utilise, ou choisissez un autre nom.</translation>
</message>
<message>
<source>The file cannot be read as "{encoding}". Give an encoding such as utf-8, cp1250 or shift_jis, or leave it unset.</source>
<translation>Impossible de lire le fichier en « {encoding} ». Donnez un encodage comme utf-8, cp1250 ou shift_jis, ou laissez-le vide.</translation>
</message>
<message>
<source>metres</source>
<translation>mètres</translation>
</message>
<message>
<source>kilometres</source>
<translation>kilomètres</translation>
</message>
<message>
<source>feet</source>
<translation>pieds</translation>
</message>
<message>
<source>US survey feet</source>
<translation>pieds d'arpentage US</translation>
</message>
<message>
<source>degrees</source>
<translation>degrés</translation>
</message>
<message>
<source>layer units</source>
<translation>unités de la couche</translation>
</message>
<message>
<source>"{label}" is not given, or cannot be opened. Choose a layer, or a file that exists.</source>
<translation>« {label} » manque ou ne peut pas être ouvert. Choisissez une couche, ou un fichier existant.</translation>
</message>
<message>
<source>"{label}" must be a finite number.</source>
<translation>« {label} » doit être un nombre fini.</translation>
</message>
<message>
<source>"{label}" is {value}. Give at least {limit}.</source>
<translation>« {label} » vaut {value}. Indiquez au moins {limit}.</translation>
</message>
<message>
<source>"{label}" is {value}. Give at most {limit}.</source>
<translation>« {label} » vaut {value}. Indiquez au plus {limit}.</translation>
</message>
<message>
<source>"{label}" is "{value}". Give the number of one of its choices: {known}.</source>
<translation>« {label} » vaut « {value} ». Indiquez le numéro de l'un de ses choix : {known}.</translation>
</message>
<message>
<source>These marks mean no value: {marks}.</source>
<translation>Ces codes signifient une absence de valeur : {marks}.</translation>
</message>
<message>
<source>Column "{name}" has {count} missing {count:value, which becomes|values, which become} NULL.</source>
<translation>La colonne « {name} » a {count} {count:valeur manquante, qui devient|valeurs manquantes, qui deviennent} NULL.</translation>
</message>
<message>
<source>Line {line} has "{text}" in column "{name}", which could have decimals or thousands. Choose the decimal mark.</source>
<translation>La ligne {line} contient « {text} » dans la colonne « {name} », ce qui peut noter des décimales ou des milliers. Choisissez le séparateur décimal.</translation>
</message>
<message>
<source>Kriging reads its non-detects as such.</source>
<translation>Le krigeage lit ses valeurs non détectées comme telles.</translation>
</message>
<message>
<source>To krige it, write each non-detect with its limit, as in &lt;0.1.</source>
<translation>Pour la kriger, écrivez chaque valeur non détectée avec sa limite, comme &lt;0.1.</translation>
</message>
<message>
<source>If that means no value, give it as a missing-value mark.</source>
<translation>Si cela signifie une absence de valeur, donnez-le comme marque de valeur manquante.</translation>
</message>
<message>
<source>Column "{name}" is kept as text, because line {line} holds "{text}". {advice}</source>
<translation>La colonne « {name} » reste du texte, car la ligne {line} contient « {text} ». {advice}</translation>
</message>
<message>
<source>Column "{name}" holds {mark} in {count} {count:row|rows}, which is kept as a number. If it means no value, give it as a missing-value mark.</source>
<translation>La colonne « {name} » contient {mark} dans {count} {count:ligne|lignes}, gardé comme un nombre. S'il signifie sans valeur, donnez-le comme code de valeur manquante.</translation>
</message>
<message>
<source>The missing-value marks "{text}" can be read in several ways, because the file has decimal commas. Separate them with semicolons.</source>
<translation>Les codes de valeur manquante « {text} » se lisent de plusieurs façons, car le fichier a des virgules décimales. Séparez-les par des points-virgules.</translation>
</message>
<message>
<source>Line {line} has "{text}" in the coordinate column "{name}". Write a number, or an angle such as 55°30'15"{side}.</source>
<translation>La ligne {line} contient « {text} » dans la colonne de coordonnées « {name} ». Écrivez un nombre, ou un angle comme 55°30'15"{side}.</translation>
</message>
<message>
<source>Line {line} has "{text}" in column "{name}". Write minutes or seconds from 0 to 60, or rename the column if it holds something else.</source>
<translation>La ligne {line} contient « {text} » dans la colonne « {name} ». Écrivez des minutes ou des secondes de 0 à 60, ou renommez la colonne si elle contient autre chose.</translation>
</message>
<message>
<source>Column "{part}" holds minutes or seconds, which are added to "{name}".</source>
<translation>La colonne « {part} » contient des minutes ou des secondes, qui sont ajoutées à « {name} ».</translation>
</message>
<message>
<source>"{source}" says west or south, but column "{name}" has both signs (line {line}). Write west and south as negative numbers, and take the letter away.</source>
<translation>« {source} » indique l'ouest ou le sud, mais la colonne « {name} » a les deux signes (ligne {line}). Écrivez l'ouest et le sud en nombres négatifs, et retirez la lettre.</translation>
</message>
<message>
<source>"{source}" says west or south, so {count} {count:value|values} of column "{name}" {count:is|are} made negative.</source>
<translation>« {source} » indique l'ouest ou le sud : {count} valeurs de la colonne « {name} » deviennent négatives.</translation>
</message>
<message>
<source>"{source}" says west or south, and column "{name}" is negative already, so it is kept as it is.</source>
<translation>« {source} » indique l'ouest ou le sud, et la colonne « {name} » est déjà négative : elle reste telle quelle.</translation>
</message>
<message>
<source>In "{name}", years of two digits are taken to run from 1969 to 2068, so "{text}" is {date}.</source>
<translation>Dans « {name} », les années à deux chiffres sont prises de 1969 à 2068, donc « {text} » est {date}.</translation>
</message>
<message>
<source>Times in "{name}" that have a time zone are converted to UTC. Any others are taken to be in UTC.</source>
<translation>Les temps de « {name} » qui ont un fuseau sont convertis en UTC. Les autres sont tenus pour UTC.</translation>
</message>
<message>
<source>In "{name}", the date "{text}" does not show which number is the year. Write it in four digits, as in 2021-03-04. If it comes last, set "Order of day and month" (DATE_ORDER).</source>
<translation>Dans « {name} », la date « {text} » ne montre pas quel nombre est l'année. Écrivez-la en quatre chiffres, comme dans 2021-03-04. Si elle vient en dernier, renseignez « Ordre du jour et du mois » (DATE_ORDER).</translation>
</message>
<message>
<source>In "{name}", "{first}" has the day first, and "{second}" the month. Write all dates as in 2021-03-04.</source>
<translation>Dans « {name} », « {first} » commence par le jour, et « {second} » par le mois. Écrivez toutes les dates comme 2021-03-04.</translation>
</message>
<message>
<source>The dates in "{name}" are read with the day first, as "{text}" shows.</source>
<translation>Les dates de « {name} » sont lues avec le jour d'abord, comme le montre « {text} ».</translation>
</message>
<message>
<source>The dates in "{name}" are read with the month first, as "{text}" shows.</source>
<translation>Les dates de « {name} » sont lues avec le mois d'abord, comme le montre « {text} ».</translation>
</message>
<message>
<source>In "{name}", the date "{text}" is ambiguous: either the day or the month could come first. Set "Order of day and month" (DATE_ORDER), or write dates as in 2021-03-04.</source>
<translation>Dans « {name} », la date « {text} » est ambiguë : le jour comme le mois peut venir d'abord. Renseignez « Ordre du jour et du mois » (DATE_ORDER), ou écrivez les dates comme 2021-03-04.</translation>
</message>
<message>
<source>No row of the file holds two or more numbers. Check that it is a table whose columns are separated by commas, semicolons, tabs, bars or spaces.</source>
<translation>Aucune ligne du fichier ne contient au moins deux nombres. Vérifiez que c'est une table dont les colonnes sont séparées par des virgules, des points-virgules, des tabulations, des barres verticales ou des espaces.</translation>
</message>
<message>
<source>{count} {count:line|lines} above the table {count:is|are} left out.</source>
<translation>{count} {count:ligne|lignes} au-dessus du tableau {count:est écartée|sont écartées}.</translation>
</message>
<message>
<source>The header in line {line} is one name short, and either the first column or the last could lack it. Add the name.</source>
<translation>Il manque un nom à l'en-tête de la ligne {line}, celui de la première colonne ou celui de la dernière. Ajoutez ce nom.</translation>
</message>
<message>
<source>The header is one name short, so the first column is taken as the names of the rows, as R writes them. If that is wrong, name every column.</source>
<translation>Il manque un nom à l'en-tête : la première colonne est prise pour les noms des lignes, tels que R les écrit. Si c'est faux, nommez chaque colonne.</translation>
</message>
<message>
<source>Line {line} has {count} {count:cell|cells}, but the table has {width} {width:column|columns}. A decimal comma, a separator inside text or an empty cell may be the cause: put such text in quotes, or save the file with semicolons.</source>
<translation>La ligne {line} a {count} cellules, mais la table a {width} colonnes. La cause peut être une virgule décimale, un séparateur dans un texte ou une cellule vide : mettez ce texte entre guillemets droits, ou enregistrez le fichier avec des points-virgules.</translation>
</message>
<message>
<source>{count} {count:line is a comment, and is|lines are comments, and are} left out (first: line {line}).</source>
<translation>{count} {count:ligne est un commentaire, et est écartée|lignes sont des commentaires, et sont écartées} (première : ligne {line}).</translation>
</message>
<message>
<source>{count} {count:row has|rows have} fewer cells than the header (first: line {line}). {count:Its|Their} last columns are taken as empty. Check that no earlier cell is missing.</source>
<translation>{count} {count:ligne a|lignes ont} moins de cellules que l'en-tête (première : ligne {line}). Les dernières colonnes y sont prises pour vides. Vérifiez qu'aucune cellule précédente ne manque.</translation>
</message>
<message>
<source>{count} {count:column has|columns have} no heading or a repeated one, and {count:is|are} named: {names}. Check that the other headings stand above their columns.</source>
<translation>{count} {count:colonne a|colonnes ont} un en-tête absent ou répété, et {count:est nommée|sont nommées} : {names}. Vérifiez que les autres en-têtes sont au-dessus de leurs colonnes.</translation>
</message>
<message>
<source>The file has two tables side by side: "{left}" (column {first}) and "{right}" (column {second}) list the same names in different rows. Put each table in a file or a sheet of its own, and combine them with "Join attributes by field value".</source>
<translation>Le fichier contient deux tableaux côte à côte : « {left} » (colonne {first}) et « {right} » (colonne {second}) donnent les mêmes noms sur des lignes différentes. Mettez chaque tableau dans son propre fichier ou sa propre feuille, puis réunissez-les avec « Joindre les attributs par valeur de champ ».</translation>
</message>
<message>
<source>The file has no header, so its columns are taken as x, y and z.</source>
<translation>Le fichier n'a pas d'en-tête : ses colonnes sont prises pour x, y et z.</translation>
</message>
<message>
<source>{count} {count:row is|rows are} imported.</source>
<translation>{count} {count:ligne est importée|lignes sont importées}.</translation>
</message>
<message>
<source>The X and Y columns are given as "{x}" and "{y}". Give two of these: {known}.</source>
<translation>Les colonnes X et Y indiquées sont « {x} » et « {y} ». Choisissez-en deux parmi : {known}.</translation>
</message>
<message>
<source>No two columns are named like coordinates. Give the X and Y columns; the file has: {known}.</source>
<translation>Aucune paire de colonnes ne porte des noms de coordonnées. Indiquez les colonnes X et Y ; le fichier contient : {known}.</translation>
</message>
<message>
<source>The file has several pairs of coordinates ({pairs}). Give the X and Y columns.</source>
<translation>Le fichier a plusieurs paires de coordonnées ({pairs}). Indiquez les colonnes X et Y.</translation>
</message>
<message>
<source>The coordinates are "{x}" and "{y}".</source>
<translation>Les coordonnées sont « {x} » et « {y} ».</translation>
</message>
<message>
<source>The file has several pairs of coordinates ({pairs}), and "{x}" and "{y}" are used. For another pair, give the X and Y columns.</source>
<translation>Le fichier a plusieurs paires de coordonnées ({pairs}), et « {x} » et « {y} » sont utilisées. Pour une autre paire, indiquez les colonnes X et Y.</translation>
</message>
<message>
<source>No row has both coordinates. Check the X and Y columns.</source>
<translation>Aucune ligne n'a les deux coordonnées. Vérifiez les colonnes X et Y.</translation>
</message>
<message>
<source>{count} {count:row has|rows have} no coordinates, and {count:is|are} left out (first: line {line}).</source>
<translation>{count} {count:ligne n'a|lignes n'ont} pas de coordonnées, et {count:est écartée|sont écartées} (première : ligne {line}).</translation>
</message>
<message>
<source>Column "{name}" holds angles, which become decimal degrees.</source>
<translation>La colonne « {name} » contient des angles, convertis en degrés décimaux.</translation>
</message>
<message>
<source>Line {line} is the header of a second table, with other columns. Put each table in a file or a sheet of its own.</source>
<translation>La ligne {line} est l'en-tête d'un second tableau, avec d'autres colonnes. Mettez chaque tableau dans son propre fichier ou sa propre feuille.</translation>
</message>
<message>
<source>{count} {count:row has|rows have} a coordinate such as {mark}, which means no value, and {count:is|are} left out (first: line {line}).</source>
<translation>{count} {count:ligne a|lignes ont} une coordonnée comme {mark}, qui signifie sans valeur, et {count:est écartée|sont écartées} (première : ligne {line}).</translation>
</message>
<message>
<source>Line {line} is headed "{label}", so it is no sample. {count} such {count:row|rows} of totals or statistics {count:is|are} left out.</source>
<translation>La ligne {line} commence par « {label} », ce n'est donc pas un échantillon. {count} {count:ligne|lignes} de totaux ou de statistiques {count:est écartée|sont écartées}.</translation>
</message>
<message>
<source>{count} {count:row|rows} below the totals or statistics {count:is|are} kept (first: line {line}). Remove {count:it if it is no sample|them if they are no samples}.</source>
<translation>{count} {count:ligne|lignes} sous les totaux ou statistiques {count:est gardée|sont gardées} (première : ligne {line}). {count:Retirez-la si ce n'est pas un échantillon|Retirez-les si ce ne sont pas des échantillons}.</translation>
</message>
<message>
<source>The file is not text, or is UTF-16 without a byte-order mark. Choose a delimited text file or a spreadsheet, or save the file as UTF-8.</source>
<translation>Le fichier n'est pas du texte, ou est en UTF-16 sans indicateur d'ordre des octets. Choisissez un fichier de texte délimité ou un classeur, ou enregistrez le fichier en UTF-8.</translation>
</message>
<message>
<source>Line {line} opens a quote that does not close, or is far too long. Correct it.</source>
<translation>La ligne {line} ouvre un guillemet sans le fermer, ou est bien trop longue. Corrigez-la.</translation>
</message>
<message>
<source>Line {line} has {count} {count:value|values}, but the file's header declares {width}. Correct one or the other.</source>
<translation>La ligne {line} a {count} valeurs, mais l'en-tête du fichier en déclare {width}. Corrigez l'une ou l'autre.</translation>
</message>
<message>
<source>The times in "{name}", such as "{text}", are taken as seasons, and each counts as its first year. If they are months, add a day, as in 2005-06-01.</source>
<translation>Les temps de « {name} », comme « {text} », sont pris pour des saisons, dont chacune compte comme sa première année. Si ce sont des mois, ajoutez un jour, comme dans 2005-06-01.</translation>
</message>
<message>
<source>The numbers in "{name}" are read as dates: {text} is {date}.</source>
<translation>Les nombres de « {name} » sont lus comme des dates : {text} est {date}.</translation>
</message>
<message>
<source>The times in "{name}", such as {text}, are used as plain numbers. If they are a spreadsheet's serial dates, put "date" in the field's name. Write any other dates as in 2021-03-04.</source>
<translation>Les temps de « {name} », comme {text}, sont utilisés comme de simples nombres. Si ce sont les numéros de date d'un tableur, mettez "date" dans le nom du champ. Écrivez les autres dates comme 2021-03-04.</translation>
</message>
<message>
<source>The times are read from the names of the fields: "{name}" is {time}.</source>
<translation>Les temps sont lus dans les noms des champs : « {name} » est {time}.</translation>
</message>
<message>
<source>The names of the fields hold no dates or numbers, so they are taken as the equal steps 1 to {count}, from "{first}" to "{last}". Check their order.</source>
<translation>Les noms des champs ne contiennent ni dates ni nombres, donc ils sont pris comme les pas égaux 1 à {count}, de « {first} » à « {last} ». Vérifiez leur ordre.</translation>
</message>
<message>
<source>"{label}" is "{text}". The samples have dates, so give dates between commas, such as 2021-03-04, 2021-03-05T12:00, or a range such as 2021-01-01 to 2021-12-31 by 7 days.</source>
<translation>« {label} » vaut « {text} ». Les échantillons ont des dates : donnez des dates séparées par des virgules, comme 2021-03-04, 2021-03-05T12:00, ou une plage comme 2021-01-01 to 2021-12-31 by 7 days.</translation>
</message>
<message>
<source>"{label}" has the range "{text}", which never reaches its end. Put the earlier time first, and give a step above 0.</source>
<translation>« {label} » contient la plage « {text} », qui n'atteint jamais sa fin. Mettez d'abord le temps le plus ancien, et donnez un pas supérieur à 0.</translation>
</message>
<message>
<source>The spreadsheet cannot be read ({reason}). Save it again, as XLSX or CSV.</source>
<translation>Impossible de lire le classeur ({reason}). Réenregistrez-le en XLSX ou en CSV.</translation>
</message>
<message>
<source>Give the name of the sheet that holds the samples. The file has: {known}.</source>
<translation>Donnez le nom de la feuille qui contient les échantillons. Le fichier contient : {known}.</translation>
</message>
<message>
<source>Sheet "{name}" is read.</source>
<translation>La feuille « {name} » est lue.</translation>
</message>
<message>
<source>The workbook's formulas were never calculated, so their cells may read as 0 or as empty. Open it in a spreadsheet program, recalculate it and save it.</source>
<translation>Les formules du classeur n'ont jamais été calculées ; leurs cellules peuvent donc être lues comme nulles ou vides. Ouvrez-le dans un tableur, recalculez-le et enregistrez-le.</translation>
</message>
<message>
<source>{count} {count:text|texts} in "{path}" {count:starts|start} like a formula. Each got a leading apostrophe, so that a spreadsheet shows it as text.</source>
<translation>{count} {count:texte|textes} de « {path} » {count:commence|commencent} comme une formule. Une apostrophe a été mise devant, pour qu'un tableur l'affiche comme du texte.</translation>
</message>
<message>
<source>{count} {count:text|texts} in "{path}" {count:has|have} letters that the encoding {encoding} lacks, and these are lost. Choose UTF-8, or write a GeoPackage.</source>
<translation>{count} {count:texte|textes} de « {path} » {count:a|ont} des lettres absentes de l'encodage {encoding}, qui sont perdues. Choisissez UTF-8, ou écrivez un GeoPackage.</translation>
</message>
<message>
<source>The samples have {count} classes of "{name}", and the limit is {limit}. Merge classes, or if it is a quantity, give it as a drift instead.</source>
<translation>Les échantillons ont {count} classes de « {name} », et la limite est de {limit}. Regroupez des classes ou, s'il s'agit d'une grandeur, donnez-la comme dérive.</translation>
</message>
<message>
<source>No sample has the class {label} of "{name}".</source>
<translation>Aucun échantillon n'a la classe {label} de « {name} ».</translation>
</message>
<message>
<source>"{name}" has the value {value}, but class codes are whole numbers. Resample a class raster only by the nearest neighbour, and give a quantity as a drift.</source>
<translation>« {name} » a la valeur {value}, mais les codes de classe sont des entiers. Ne rééchantillonnez un raster de classes qu'au plus proche voisin, et donnez une grandeur comme dérive.</translation>
</message>
<message>
<source>The raster "{name}" has {count} bands, and only the first is used.</source>
<translation>Le raster « {name} » a {count} bandes, et seule la première est utilisée.</translation>
</message>
<message>
<source>Field "{field}" holds text, but the raster "{name}" holds codes. Use a field of those codes, or leave the class fields unset.</source>
<translation>Le champ « {field} » contient du texte, mais le raster « {name} » contient des codes. Utilisez un champ de ces codes, ou laissez vides les champs de classes.</translation>
</message>
<message>
<source>Contour</source>
<translation>Isoligne</translation>
</message>
<message>
<source>Error exceeds the contour interval</source>
<translation>L'erreur dépasse l'intervalle</translation>
</message>
<message>
<source>{crs} measures angles in a unit other than degrees. Reproject the layer.</source>
<translation>{crs} mesure les angles dans une autre unité que le degré. Reprojetez la couche.</translation>
</message>
<message>
<source>"{layer}" is labelled {crs}, in degrees, but its x reaches {x} and its y {y}. Assign the CRS that the coordinates are really in, or swap x and y.</source>
<translation>« {layer} » est déclarée en {crs}, en degrés, mais son x atteint {x} et son y {y}. Assignez le vrai SCR des coordonnées, ou inversez x et y.</translation>
</message>
<message>
<source>Only one of "{layer}" and the samples has a CRS, so their coordinates are taken to be the same. If they are not, assign the CRS.</source>
<translation>De « {layer} » et des échantillons, une seule couche a un SCR : leurs coordonnées sont supposées identiques. Sinon, attribuez le SCR.</translation>
</message>
<message>
<source>The samples have no CRS, so their coordinates are taken as planar. If they are longitude and latitude, assign a CRS such as EPSG:4326.</source>
<translation>Les échantillons n'ont pas de SCR. Leurs coordonnées sont donc supposées planes. Si ce sont des longitudes et des latitudes, assignez un SCR comme EPSG:4326.</translation>
</message>
<message>
<source>At the samples, the scale of {crs} makes distances {scale} times the true ones, and so ranges too. For true distances, reproject to a local CRS or to EPSG:4326.</source>
<translation>Aux échantillons, l'échelle de {crs} multiplie les distances réelles par {scale}, et donc aussi les portées. Pour des distances réelles, reprojetez dans un SCR local ou en EPSG:4326.</translation>
</message>
<message>
<source>"{path}" would share its .prj file with "{other}", which has another CRS. Choose another name.</source>
<translation>« {path} » partagerait son fichier .prj avec « {other} », qui a un autre SCR. Choisissez un autre nom.</translation>
</message>
<message>
<source>Coordinates cannot be converted from {source} to {target}. Give the layers the same CRS.</source>
<translation>Impossible de convertir les coordonnées de {source} vers {target}. Donnez le même SCR aux couches.</translation>
</message>
<message>
<source>{count} {count:value|values} of "{name}" {count:is|are} marked J, for estimated, and used as measured.</source>
<translation>{count} {count:valeur|valeurs} de « {name} » {count:porte|portent} la marque J, pour estimé, et {count:compte comme mesurée|comptent comme mesurées}.</translation>
</message>
<message>
<source>The flags in "{name}" must mark the limits in another field, of measured values. Leave the field of flags unset, or choose another.</source>
<translation>Les indicateurs de "{name}" doivent marquer les limites d'un autre champ, de valeurs mesurées. Laissez le champ d'indicateurs vide, ou choisissez-en un autre.</translation>
</message>
<message>
<source>Field "{name}" holds the unknown flag "{text}" at feature {feature}. Write &lt;, U, ND or true below a limit, &gt; above one, and leave measured values empty.</source>
<translation>Le champ "{name}" contient l'indicateur inconnu "{text}" à l'entité {feature}. Écrivez &lt;, U, ND ou true sous une limite, &gt; au-dessus, et laissez vide pour les valeurs mesurées.</translation>
</message>
<message>
<source>Field "{name}" holds dates or times. Choose a field of numbers.</source>
<translation>Le champ « {name} » contient des dates ou des heures. Choisissez un champ de nombres.</translation>
</message>
<message>
<source>Field "{name}" holds "{text}" at feature {feature}, which could have decimals or thousands. Convert the field to numbers, or write it without thousands separators.</source>
<translation>Le champ « {name} » contient « {text} » pour l'entité {feature}, ce qui peut noter des décimales ou des milliers. Convertissez le champ en nombres, ou écrivez-le sans séparateur de milliers.</translation>
</message>
<message>
<source>Field "{name}" holds "{text}" at feature {feature}, a non-detect without its limit. Replace it with the limit from the laboratory's report, as in &lt;0.1. Or enter the limit as a number, and choose a non-detect flag field.</source>
<translation>Le champ « {name} » contient « {text} » à l'entité {feature}, une valeur non détectée sans sa limite. Remplacez-la par la limite du rapport du laboratoire, comme &lt;0.1. Ou saisissez la limite comme un nombre, et choisissez un champ qui signale les valeurs non détectées.</translation>
</message>
<message>
<source>Field "{name}" holds "{text}" at feature {feature}, which is not a number. Replace it with a number or with NULL. A value below a detection limit needs that limit, as in &lt;0.1.</source>
<translation>Le champ "{name}" contient "{text}" à l'entité {feature}, ce qui n'est pas un nombre. Remplacez-le par un nombre ou par NULL. Une valeur sous une limite de détection demande cette limite, comme dans &lt;0.1.</translation>
</message>
<message>
<source>"{layer}" is a table without geometry. Turn it into points with Import samples (variokrige:importsamples).</source>
<translation>« {layer} » est une table sans géométrie. Transformez-la en points avec Importer des échantillons (variokrige:importsamples).</translation>
</message>
<message>
<source>"{layer}" holds lines or polygons, not points. Make points first, with Centroids or Extract vertices.</source>
<translation>« {layer} » contient des lignes ou des polygones, pas des points. Créez d'abord des points, avec Centroïdes ou Extraire les sommets.</translation>
</message>
<message>
<source>"{layer}" mixes lines with other shapes (first: feature {feature}). Keep one kind, with Filter by geometry type.</source>
<translation>« {layer} » mêle des lignes à d'autres formes (première : entité {feature}). Ne gardez qu'un type, avec Filtrer par type de géométrie.</translation>
</message>
<message>
<source>"{layer}" is not a polygon layer. Choose one that is.</source>
<translation>« {layer} » n'est pas une couche de polygones. Choisissez-en une.</translation>
</message>
<message>
<source>Feature {feature} of "{layer}" cannot be converted to {crs}. Clip the layer to the area of the samples, and check its CRS.</source>
<translation>L'entité {feature} de « {layer} » ne peut pas être convertie en {crs}. Découpez la couche selon la zone des échantillons, et vérifiez son SCR.</translation>
</message>
<message>
<source>"{layer}" holds neither lines nor polygons. Choose a layer that does as the barriers.</source>
<translation>« {layer} » ne contient ni lignes ni polygones. Choisissez comme barrières une couche qui en a.</translation>
</message>
<message>
<source>"{layer}" has no lines or polygons. Check its filter and selection.</source>
<translation>« {layer} » n'a ni lignes ni polygones. Vérifiez son filtre et sa sélection.</translation>
</message>
<message>
<source>{count} polygons of "{layer}" are not valid, as when a ring crosses itself, and are mended.</source>
<translation>{count} polygones de « {layer} » sont invalides, par exemple quand un anneau se recoupe, et sont réparés.</translation>
</message>
<message>
<source>The polygons of "{layer}" cannot be joined. Run Fix geometries on them.</source>
<translation>Les polygones de « {layer} » ne peuvent pas être réunis. Appliquez-leur Réparer les géométries.</translation>
</message>
<message>
<source>"{layer}" has {count} vertices, and is simplified to within {distance}. To keep its detail, clip it to the area of the samples.</source>
<translation>« {layer} » a {count} sommets et est simplifiée à {distance} près. Pour garder ses détails, découpez-la selon la zone des échantillons.</translation>
</message>
<message>
<source>"{layer}" has too many shapes to keep to {limit} vertices. Clip it to the area of the samples, or leave out the smallest.</source>
<translation>« {layer} » a trop de formes pour tenir en {limit} sommets. Découpez-la selon la zone des échantillons, ou omettez les plus petites.</translation>
</message>
<message>
<source>The raster "{name}" is a service or a virtual layer. Export it as a GeoTIFF, and use that.</source>
<translation>Le raster « {name} » est un service ou une couche virtuelle. Exportez-le en GeoTIFF, et utilisez ce fichier.</translation>
</message>
<message>
<source>The raster "{name}" has {count} bands, and only the first is used. To use them all, set "Drift bands" (DRIFT_BANDS) to all.</source>
<translation>Le raster « {name} » a {count} bandes, et seule la première est utilisée. Pour les utiliser toutes, choisissez toutes dans « Bandes de dérive » (DRIFT_BANDS).</translation>
</message>
<message>
<source>The raster "{name}" is placed only by control points, so its cells form no regular grid. Run Warp (reproject) on it, and use the result.</source>
<translation>Le raster « {name} » n'est placé que par des points de contrôle ; ses cellules ne forment donc pas une grille régulière. Appliquez-lui Projection (warp), et utilisez le résultat.</translation>
</message>
<message>
<source>The raster "{name}" cannot be read ({reason}). Export it as a GeoTIFF, and use that.</source>
<translation>Impossible de lire le raster « {name} » ({reason}). Exportez-le en GeoTIFF, et utilisez ce fichier.</translation>
</message>
<message>
<source>"{path}" would have {count} bands, and the limit is {limit}. Ask for fewer levels or realizations, or skip this output.</source>
<translation>« {path} » aurait {count} bandes, et la limite est de {limit}. Demandez moins de niveaux ou de réalisations, ou ignorez cette sortie.</translation>
</message>
<message>
<source>"{path}" would have {count} bands of {cells} cells, and the limit is {limit} values in all. Give larger cells or a smaller extent, or ask for fewer bands, such as times, levels or realizations.</source>
<translation>« {path} » aurait {count} bandes de {cells} cellules, or la limite est de {limit} valeurs en tout. Donnez des cellules plus grandes ou une emprise plus petite, ou demandez moins de bandes : temps, niveaux ou réalisations.</translation>
</message>
<message>
<source>The format of "{path}" holds one band, and this output has {count}. Use .tif or .nc.</source>
<translation>Le format de « {path} » ne contient qu'une bande, et cette sortie en a {count}. Utilisez .tif ou .nc.</translation>
</message>
<message>
<source>The format of "{path}" holds only grids with north at the top. Use .tif.</source>
<translation>Le format de « {path} » ne contient que des grilles avec le nord en haut. Utilisez .tif.</translation>
</message>
<message>
<source>"{layer}" has no field "{name}". Its fields are: {known}.</source>
<translation>« {layer} » n'a pas de champ « {name} ». Ses champs sont : {known}.</translation>
</message>
<message>
<source>No</source>
<translation>Non</translation>
</message>
<message>
<source>Yes</source>
<translation>Oui</translation>
</message>
<message>
<source>{low} to {high}</source>
<translation>{low} à {high}</translation>
</message>
<message>
<source>Field "{name}" holds "{text}" at feature {feature}, which is no date that exists, and no number. Write dates as in 2021-03-04 or 2021-03-04T09:40.</source>
<translation>Le champ « {name} » contient « {text} » à l'entité {feature}, qui n'est ni une date existante ni un nombre. Écrivez les dates comme 2021-03-04 ou 2021-03-04T09:40.</translation>
</message>
<message>
<source>This QGIS drops time zones as it reads a file, so the times in "{name}" are taken as they stand. If their zones differ, as round a change to summer time, store them as text or in UTC, or use QGIS 3.30 or later.</source>
<translation>Ce QGIS ignore les fuseaux horaires en lisant un fichier ; les temps de « {name} » sont donc pris tels quels. Si leurs fuseaux diffèrent, comme autour du passage à l'heure d'été, stockez-les en texte ou en UTC, ou utilisez QGIS 3.30 ou plus récent.</translation>
</message>
<message>
<source>The bands of "{name}" run from {first} to {last}, and no sample has one of their dates. Choose a raster of the samples' dates, or one with a single band.</source>
<translation>Les bandes de « {name} » vont de {first} à {last}, et aucun échantillon n'a l'une de leurs dates. Choisissez un raster aux dates des échantillons, ou un raster à une seule bande.</translation>
</message>
<message>
<source>The format of "{path}" holds only longitude and latitude, and the layer has no CRS. Assign one, or write a GeoPackage.</source>
<translation>Le format de « {path} » ne contient que des longitudes et des latitudes, et la couche n'a pas de SCR. Attribuez-en un, ou écrivez un GeoPackage.</translation>
</message>
<message>
<source>The format of "{path}" holds the fields, but no geometry.</source>
<translation>Le format de « {path} » contient les champs, mais pas la géométrie.</translation>
</message>
<message>
<source>Programs will read the coordinates in "{path}" as degrees, because they have no CRS that its format can name. Use a CRS with an EPSG code, or write a shapefile.</source>
<translation>Les programmes liront les coordonnées de « {path} » comme des degrés, car elles n'ont pas de SCR que son format puisse nommer. Utilisez un SCR doté d'un code EPSG, ou écrivez un shapefile.</translation>
</message>
<message>
<source>The format of "{path}" cannot name this CRS, so the file has none. Write a GeoPackage.</source>
<translation>Le format de « {path} » ne peut pas nommer ce SCR ; le fichier n'en a donc aucun. Écrivez un GeoPackage.</translation>
</message>
<message>
<source>Multipoints are split into their points, which adds {count} {count:feature|features}.</source>
<translation>Les multipoints sont séparés en points, ce qui ajoute {count} {count:entité|entités}.</translation>
</message>
<message>
<source>Feature {feature} of "{layer}" is gone, so the layer changed during the run. Run again.</source>
<translation>L'entité {feature} de « {layer} » a disparu : la couche a donc changé pendant l'exécution. Relancez.</translation>
</message>
<message>
<source>A shapefile keeps 15 decimals, too few for "{name}". Write a GeoPackage.</source>
<translation>Un shapefile garde 15 décimales, trop peu pour « {name} ». Écrivez un GeoPackage.</translation>
</message>
<message>
<source>"{label}" could not be written ({reason}). Its table may be incomplete, but no file was changed.</source>
<translation>Impossible d'écrire « {label} » ({reason}). Sa table peut être incomplète, mais aucun fichier n'a été modifié.</translation>
</message>
<message>
<source>There is already a field "{wanted}", so the new one is "{name}".</source>
<translation>Un champ « {wanted} » existe déjà. Le nouveau s'appelle donc « {name} ».</translation>
</message>
<message>
<source>Define model</source>
<translation>Définir un modèle</translation>
</message>
<message>
<source>semivariogram,variogram,manual,nugget,sill,range,nested,anisotropy</source>
<translation>semi-variogramme,variogramme,manuel,pépite,palier,portée,gigogne,anisotropie</translation>
</message>
<message>
<source>Makes a model file from numbers that you know.

Use it for a model from a report or from other software. To nest structures, run it again and add to the file that it made. The range is where the structure levels off, as in ArcGIS: for the exponential family, three times gstat's.</source>
<translation>Crée un fichier de modèle à partir de nombres connus.

Utilisez-le pour un modèle tiré d'un rapport ou d'un autre logiciel. Pour des structures gigognes, relancez-le en complétant le fichier créé. La portée est la distance où la structure se stabilise, comme dans ArcGIS : pour la famille exponentielle, trois fois celle de gstat.</translation>
</message>
<message>
<source>Family</source>
<translation>Famille</translation>
</message>
<message>
<source>The shape of the structure.</source>
<translation>La forme de la structure.</translation>
</message>
<message>
<source>Partial sill</source>
<translation>Palier partiel</translation>
</message>
<message>
<source>The variance that this structure adds; for the linear and power families, the slope.</source>
<translation>La variance ajoutée par cette structure ; pour les familles linéaire et puissance, la pente.</translation>
</message>
<message>
<source>Range</source>
<translation>Portée</translation>
</message>
<message>
<source>Where the structure levels off, in the samples' unit, or metres for longitude and latitude. The nugget, linear and power families have none.</source>
<translation>La distance où la structure se stabilise, dans l'unité des échantillons, ou en mètres pour la longitude et la latitude. Les familles pépite, linéaire et puissance n'en ont pas.</translation>
</message>
<message>
<source>Nugget</source>
<translation>Pépite</translation>
</message>
<message>
<source>Added to the model along with the structure.</source>
<translation>Ajoutée au modèle avec la structure.</translation>
</message>
<message>
<source>The direction of the longest range, clockwise from north.</source>
<translation>La direction de la plus grande portée, dans le sens horaire depuis le nord.</translation>
</message>
<message>
<source>The shortest range over the longest; 0 is zonal.</source>
<translation>La plus petite portée divisée par la plus grande ; 0 donne une anisotropie zonale.</translation>
</message>
<message>
<source>Smoothness</source>
<translation>Régularité</translation>
</message>
<message>
<source>For the Matérn family.</source>
<translation>Pour la famille de Matérn.</translation>
</message>
<message>
<source>Exponent</source>
<translation>Exposant</translation>
</message>
<message>
<source>For the power and stable families.</source>
<translation>Pour les familles puissance et stable.</translation>
</message>
<message>
<source>Period</source>
<translation>Période</translation>
</message>
<message>
<source>For the damped cosine.</source>
<translation>Pour le cosinus amorti.</translation>
</message>
<message>
<source>Dip</source>
<translation>Pendage</translation>
</message>
<message>
<source>In 3D: degrees that the long axis points upwards.</source>
<translation>En 3D : inclinaison du grand axe vers le haut, en degrés.</translation>
</message>
<message>
<source>Plunge</source>
<translation>Plongement</translation>
</message>
<message>
<source>In 3D: degrees of roll about the long axis.</source>
<translation>En 3D : rotation autour du grand axe, en degrés.</translation>
</message>
<message>
<source>Vertical ratio</source>
<translation>Rapport vertical</translation>
</message>
<message>
<source>In 3D: the vertical range over the longest.</source>
<translation>En 3D : la portée verticale divisée par la plus grande.</translation>
</message>
<message>
<source>Model to add to</source>
<translation>Modèle à compléter</translation>
</message>
<message>
<source>Its structures are kept.</source>
<translation>Ses structures sont conservées.</translation>
</message>
<message>
<source>This family takes no "{label}", so it is not used.</source>
<translation>Cette famille n'a pas de paramètre « {label} ». Il n'est donc pas utilisé.</translation>
</message>
<message>
<source>The model to add to is one over time. Copy its text, and add the structure in space(…) or time(…).</source>
<translation>Le modèle à compléter est un modèle dans le temps. Copiez son texte, et ajoutez la structure dans space(…) ou time(…).</translation>
</message>
<message>
<source>The variogram of the model.</source>
<translation>Le variogramme du modèle.</translation>
</message>
<message>
<source>Fit by likelihood</source>
<translation>Ajuster par vraisemblance</translation>
</message>
<message>
<source>REML,maximum likelihood,automatic,semivariogram,variogram,model,DEM,drift</source>
<translation>REML,maximum de vraisemblance,automatique,semi-variogramme,variogramme,modèle,MNT,dérive</translation>
</message>
<message>
<source>Fits a model straight to the samples, by restricted maximum likelihood.

It needs no lag classes, and fits the trend and drift along with the variogram. With the structures unset, it gives the automatic model that Kriging would use, as a file that you can keep. It takes any number of samples.</source>
<translation>Ajuste un modèle directement aux échantillons, par maximum de vraisemblance restreinte.

Il se passe de classes de distance, et ajuste la tendance et la dérive avec le variogramme. Sans structures définies, il donne le modèle automatique qu'utiliserait Krigeage, dans un fichier à conserver. Le nombre d'échantillons n'est pas limité.</translation>
</message>
<message>
<source>Akaike information criterion</source>
<translation>Critère d'information d'Akaike</translation>
</message>
<message>
<source>Fit variogram</source>
<translation>Ajuster le variogramme</translation>
</message>
<message>
<source>semivariogram,model,least squares,nugget,sill,range,anisotropy</source>
<translation>semi-variogramme,modèle,moindres carrés,pépite,palier,portée,anisotropie</translation>
</message>
<message>
<source>Fits a model to a variogram table by weighted least squares.

Use it when you want the model to follow the points that you have seen. Leave the structures unset to rank the common families. A table with several azimuths also gives the anisotropy. For the best predictions, try Fit by likelihood.</source>
<translation>Ajuste un modèle à une table de variogramme par moindres carrés pondérés.

Utilisez-le pour que le modèle suive les points que vous avez vus. Laissez les structures vides pour classer les familles courantes. Une table à plusieurs azimuts donne aussi l'anisotropie. Pour les meilleures prédictions, essayez Ajuster par vraisemblance.</translation>
</message>
<message>
<source>A table made by Variogram, or any with the columns distance, gamma and pairs.</source>
<translation>Une table créée par Variogramme, ou toute table ayant les colonnes distance, gamma et pairs.</translation>
</message>
<message>
<source>Weights</source>
<translation>Poids</translation>
</message>
<message>
<source>The default favours short distances, which matter most in kriging. Cressie's weights are pairs over the squared model.</source>
<translation>Le choix par défaut favorise les courtes distances, qui comptent le plus en krigeage. Les poids de Cressie sont le nombre de paires divisé par le carré du modèle.</translation>
</message>
<message>
<source>Pairs / distance²</source>
<translation>Paires / distance²</translation>
</message>
<message>
<source>Cressie</source>
<translation>Cressie</translation>
</message>
<message>
<source>Equal</source>
<translation>Égaux</translation>
</message>
<message>
<source>Weighted squared error</source>
<translation>Erreur quadratique pondérée</translation>
</message>
<message>
<source>Extent</source>
<translation>Emprise</translation>
</message>
<message>
<source>The outer edge of the cells. Unset, that of the template, the mask or the samples.</source>
<translation>Le bord extérieur des cellules. Par défaut, celle du raster de référence, du masque ou des échantillons.</translation>
</message>
<message>
<source>In the unit of the map's CRS. Unset, that of the template or the first drift raster, or a round size that gives about 250,000 cells, and more where little of the box is mapped.</source>
<translation>Dans l'unité du SCR de la carte. Par défaut, celle du raster de référence ou du premier raster de dérive, ou une taille ronde donnant environ 250 000 cellules, et davantage si la carte couvre peu du rectangle.</translation>
</message>
<message>
<source>Template raster</source>
<translation>Raster de référence</translation>
</message>
<message>
<source>The map takes this raster's CRS and cells.</source>
<translation>La carte reprend le SCR et les cellules de ce raster.</translation>
</message>
<message>
<source>CRS of the map</source>
<translation>SCR de la carte</translation>
</message>
<message>
<source>Unset, that of the template, the first drift raster or the samples. Distances are always measured in the samples' CRS.</source>
<translation>Par défaut, celui du raster de référence, du premier raster de dérive ou des échantillons. Les distances sont toujours mesurées dans le SCR des échantillons.</translation>
</message>
<message>
<source>Only cells whose centres lie in these polygons are computed.</source>
<translation>Seules les cellules dont le centre est dans ces polygones sont calculées.</translation>
</message>
<message>
<source>Clip the map</source>
<translation>Découper la carte</translation>
</message>
<message>
<source>The samples' outline follows a field or a corridor, with a margin of half their spacing. A mask or a domain goes first. Unset, the map fills its rectangle.</source>
<translation>Le contour des échantillons suit une parcelle ou un couloir, avec une marge de la moitié de leur espacement. Un masque ou un domaine a priorité. Non défini, la carte remplit son rectangle.</translation>
</message>
<message>
<source>To the samples' outline</source>
<translation>Au contour des échantillons</translation>
</message>
<message>
<source>The extent has no area. Give xmin,xmax,ymin,ymax, or leave it unset.</source>
<translation>L'emprise a une surface nulle. Donnez xmin,xmax,ymin,ymax, ou laissez-la vide.</translation>
</message>
<message>
<source>Block size</source>
<translation>Taille de bloc</translation>
</message>
<message>
<source>Estimates the mean of a square of this side around each cell or point, which has a smaller variance. In the samples' unit, or metres for longitude and latitude.</source>
<translation>Estime la moyenne d'un carré de ce côté autour de chaque cellule ou point, dont la variance est plus faible. Dans l'unité des échantillons, ou en mètres pour la longitude et la latitude.</translation>
</message>
<message>
<source>Block height</source>
<translation>Hauteur de bloc</translation>
</message>
<message>
<source>In 3D. Unset, blocks are flat.</source>
<translation>En 3D. Par défaut, les blocs sont plats.</translation>
</message>
<message>
<source>Points along a block's side</source>
<translation>Points par côté de bloc</translation>
</message>
<message>
<source>A block is the mean of this many by this many points. A polygon gets four times as many a side, up to 32.</source>
<translation>Un bloc est la moyenne d'une grille ayant ce nombre de points par côté. Un polygone en reçoit quatre fois plus par côté, jusqu'à 32.</translation>
</message>
<message>
<source>Levels</source>
<translation>Niveaux</translation>
</message>
<message>
<source>In 3D: the vertical coordinates to map, such as 0,-5,-10 or 300 to 210 by -5. Each gets a band. Without a vertical coordinate field, the geometry's Z is used.</source>
<translation>En 3D : les coordonnées verticales à cartographier, par exemple 0,-5,-10 ou 300 to 210 by -5. Chacune donne une bande. Sans champ de coordonnée verticale, le Z de la géométrie est utilisé.</translation>
</message>
<message>
<source>The side of the square unit that is judged, such as a parcel. In the samples' unit, or metres for longitude and latitude.</source>
<translation>Le côté de l'unité carrée évaluée, par exemple une parcelle. Dans l'unité des échantillons, ou en mètres pour la longitude et la latitude.</translation>
</message>
<message>
<source>The filter of "{layer}" is not valid ({reason}). Correct it, or remove it.</source>
<translation>Le filtre de « {layer} » n'est pas valide ({reason}). Corrigez-le, ou retirez-le.</translation>
</message>
<message>
<source>Variance</source>
<translation>Variance</translation>
</message>
<message>
<source>The expected squared error of each cell's estimate.</source>
<translation>L'erreur quadratique attendue de l'estimation de chaque cellule.</translation>
</message>
<message>
<source>Quantiles</source>
<translation>Quantiles</translation>
</message>
<message>
<source>Probabilities such as 0.1,0.9, whose quantiles you get. Unset, a quantile output has 0.05,0.5,0.95.</source>
<translation>Des probabilités telles que 0.1,0.9, dont vous obtenez les quantiles. Non renseignées, une sortie de quantiles a 0.05,0.5,0.95.</translation>
</message>
<message>
<source>Probability of exceeding the threshold</source>
<translation>Probabilité de dépasser le seuil</translation>
</message>
<message>
<source>From 0 to 1. If you give a threshold and skip this, it is a temporary file.</source>
<translation>De 0 à 1. Si vous donnez un seuil et ignorez cette sortie, c'est un fichier temporaire.</translation>
</message>
<message>
<source>The typical error of each cell, in the data's units.</source>
<translation>L'erreur typique de chaque cellule, dans l'unité des données.</translation>
</message>
<message>
<source>Quantile bands</source>
<translation>Bandes de quantiles</translation>
</message>
<message>
<source>One band for each quantile.</source>
<translation>Une bande par quantile.</translation>
</message>
<message>
<source>Drift outside the sampled range</source>
<translation>Dérive hors de la plage échantillonnée</translation>
</message>
<message>
<source>1 where a drift lies outside its range at the samples, or no sample has the class, and 0 elsewhere.</source>
<translation>1 là où une dérive sort de sa plage de valeurs aux échantillons, ou qu'aucun échantillon n'a la classe, 0 ailleurs.</translation>
</message>
<message>
<source>The probability raster needs a threshold. Give one, or skip it.</source>
<translation>Le raster de probabilité exige un seuil. Donnez-en un, ou ignorez cette sortie.</translation>
</message>
<message>
<source>{name} estimate</source>
<translation>Estimation de {name}</translation>
</message>
<message>
<source>{name} variance</source>
<translation>Variance de {name}</translation>
</message>
<message>
<source>{name} standard deviation</source>
<translation>Écart-type de {name}</translation>
</message>
<message>
<source>P({name} &gt; {threshold})</source>
<translation>P({name} &gt; {threshold})</translation>
</message>
<message>
<source>{name} quantile {level}</source>
<translation>Quantile {level} de {name}</translation>
</message>
<message>
<source>quantile {level}</source>
<translation>quantile {level}</translation>
</message>
<message>
<source>{name} drift extrapolated</source>
<translation>Dérive extrapolée de {name}</translation>
</message>
<message>
<source>Constant</source>
<translation>Constante</translation>
</message>
<message>
<source>Linear</source>
<translation>Linéaire</translation>
</message>
<message>
<source>Quadratic</source>
<translation>Quadratique</translation>
</message>
<message>
<source>None</source>
<translation>Aucune</translation>
</message>
<message>
<source>Logarithm</source>
<translation>Logarithme</translation>
</message>
<message>
<source>Square root</source>
<translation>Racine carrée</translation>
</message>
<message>
<source>Box-Cox</source>
<translation>Box-Cox</translation>
</message>
<message>
<source>Normal score</source>
<translation>Scores normaux</translation>
</message>
<message>
<source>One field for each drift raster, in the same order, used instead of reading the raster at the samples. A station's own height is often better than that of a coarse DEM. Without rasters, these fields are the drift.</source>
<translation>Un champ par raster de dérive, dans le même ordre, utilisé au lieu de lire le raster aux échantillons. L'altitude propre d'une station vaut souvent mieux que celle d'un MNT grossier. Sans raster, ces champs sont la dérive.</translation>
</message>
<message>
<source>Class fields</source>
<translation>Champs de classes</translation>
</message>
<message>
<source>One field of codes for each class raster, in the same order, used instead of reading the raster at points. Without rasters they may hold text, and any targets need them too.</source>
<translation>Un champ de codes par raster de classes, dans le même ordre, utilisé au lieu de lire le raster aux points. Sans rasters, ils peuvent contenir du texte, et les cibles doivent aussi les avoir.</translation>
</message>
<message>
<source>Shape of the drifts</source>
<translation>Forme des dérives</translation>
</message>
<message>
<source>Automatic lets the drifts, and in 3D the depth, bend and differ by district as far as the samples bear that out. With a time field, it also lets their slopes change by date. A model that you type always has straight drifts.</source>
<translation>Automatique laisse les dérives, et en 3D la profondeur, se courber et varier selon le secteur, dans la mesure où les échantillons le confirment. Avec un champ de temps, leurs pentes peuvent aussi changer selon la date. Un modèle saisi a toujours des dérives linéaires.</translation>
</message>
<message>
<source>Straight</source>
<translation>Linéaire</translation>
</message>
<message>
<source>Curved</source>
<translation>Courbe</translation>
</message>
<message>
<source>Rasters that the variable follows, such as a DEM for temperature. They may have any CRS and cell size. Class codes and stacks of bands have their own advanced parameters.</source>
<translation>Des rasters que suit la variable, par exemple un MNT pour la température. Leur SCR et leur taille de cellule sont libres. Les codes de classe et les piles de bandes ont leurs propres paramètres avancés.</translation>
</message>
<message>
<source>Reading of drift rasters</source>
<translation>Lecture des rasters de dérive</translation>
</message>
<message>
<source>Bilinear reading hides the cells of a drift raster that is coarser than the map.</source>
<translation>La lecture bilinéaire estompe les cellules d'un raster de dérive plus grossier que la carte.</translation>
</message>
<message>
<source>The cell that holds the point</source>
<translation>La cellule qui contient le point</translation>
</message>
<message>
<source>Bilinear</source>
<translation>Bilinéaire</translation>
</message>
<message>
<source>Drift bands</source>
<translation>Bandes de dérive</translation>
</message>
<message>
<source>Unset, the first. With all, up to 100 bands, rasters or fields may be nearly equal, and outnumber the samples. Those that explain little are shrunk away, and the report says which matter.</source>
<translation>Par défaut, la première. Avec toutes, jusqu'à 100 bandes, rasters ou champs peuvent être presque égaux et plus nombreux que les échantillons. Ceux qui expliquent peu sont atténués, et le rapport dit lesquels comptent.</translation>
</message>
<message>
<source>The first of each raster</source>
<translation>La première de chaque raster</translation>
</message>
<message>
<source>All, weighed by the samples</source>
<translation>Toutes, pondérées d'après les échantillons</translation>
</message>
<message>
<source>Class rasters</source>
<translation>Rasters de classes</translation>
</message>
<message>
<source>Rasters of class codes, such as land cover or soil type. Each class gets its own mean, which is drawn towards the others' if it has few samples.</source>
<translation>Des rasters de codes de classe, comme l'occupation ou le type de sol. Chaque classe a sa propre moyenne, rapprochée de celle des autres si elle a peu d'échantillons.</translation>
</message>
<message>
<source>Trend</source>
<translation>Tendance</translation>
</message>
<message>
<source>A polynomial in x and y. Unset, it comes from the model file; failing that it is constant, unless the automatic model finds that a linear one predicts better.</source>
<translation>Un polynôme en x et y. Par défaut, elle vient du fichier de modèle ; sinon elle est constante, sauf si le modèle automatique trouve qu'une tendance linéaire prédit mieux.</translation>
</message>
<message>
<source>Known mean</source>
<translation>Moyenne connue</translation>
</message>
<message>
<source>Gives simple kriging. With a transform, give the mean of the transformed values.</source>
<translation>Donne un krigeage simple. Avec une transformation, donnez la moyenne des valeurs transformées.</translation>
</message>
<message>
<source>Transform</source>
<translation>Transformation</translation>
</message>
<message>
<source>For skewed values. The model is that of the transformed values, and results are in the data's units. Unset, it comes from the model file, and without a model it is chosen automatically.</source>
<translation>Pour des valeurs asymétriques. Le modèle est celui des valeurs transformées, et les résultats sont dans l'unité des données. Non définie, elle vient du fichier de modèle, et sans modèle elle est choisie automatiquement.</translation>
</message>
<message>
<source>Lower bound raster</source>
<translation>Raster de borne inférieure</translation>
</message>
<message>
<source>A surface that no result lies below, such as the base of an aquifer. It may have any CRS and cell size.</source>
<translation>Une surface sous laquelle aucun résultat ne descend, comme le mur d'un aquifère. Elle peut avoir n'importe quels SCR et taille de cellule.</translation>
</message>
<message>
<source>Upper bound raster</source>
<translation>Raster de borne supérieure</translation>
</message>
<message>
<source>A surface that no result lies above, such as a DEM for a water table. It may be a drift raster too. Samples that lie above it are counted, and used as measured.</source>
<translation>Une surface qu'aucun résultat ne dépasse, comme un MNT pour une nappe. Elle peut aussi être un raster de dérive. Les échantillons au-dessus sont comptés, et utilisés tels que mesurés.</translation>
</message>
<message>
<source>Cycle</source>
<translation>Cycle</translation>
</message>
<message>
<source>For values that wrap round: 360 for directions, 180 for axes such as a strike, and 24 for hours. Midway between 350° and 10° is then 0°.</source>
<translation>Pour les valeurs circulaires : 360 pour des directions, 180 pour des axes comme la direction d'une couche, et 24 pour des heures. Le milieu de 350° et 10° est alors 0°.</translation>
</message>
<message>
<source>Lower bound</source>
<translation>Borne inférieure</translation>
</message>
<message>
<source>The least value that the variable can have, such as 0. No result lies below it.</source>
<translation>La plus petite valeur possible de la variable, comme 0. Aucun résultat n'est en dessous.</translation>
</message>
<message>
<source>Upper bound</source>
<translation>Borne supérieure</translation>
</message>
<message>
<source>The greatest value that the variable can have, such as 100%. No result lies above it.</source>
<translation>La plus grande valeur possible de la variable, comme 100%. Aucun résultat n'est au-dessus.</translation>
</message>
<message>
<source>Values on a cycle have no size and no order, so "{setting}" has no meaning. Leave it or the cycle unset.</source>
<translation>Les valeurs d'un cycle n'ont ni grandeur ni ordre, donc "{setting}" n'a pas de sens. Laissez vide ce réglage ou le cycle.</translation>
</message>
<message>
<source>This tool adds and subtracts the values, which has no meaning on a cycle. It takes no cycle, and no model that was fitted with one. Map directions with Kriging.</source>
<translation>Cet outil additionne et soustrait les valeurs, ce qui n'a pas de sens sur un cycle. Il n'accepte ni cycle, ni modèle ajusté avec un cycle. Cartographiez les directions avec Krigeage.</translation>
</message>
<message>
<source>From the model</source>
<translation>D'après le modèle</translation>
</message>
<message>
<source>Calibrated locally</source>
<translation>Calibrée localement</translation>
</message>
<message>
<source>Variokrige models</source>
<translation>Modèles Variokrige</translation>
</message>
<message>
<source>A model saved by a fit or by Define model. With neither a file nor a text, one is fitted automatically.</source>
<translation>Un modèle enregistré par un ajustement ou par Définir un modèle. Sans fichier ni texte, un modèle est ajusté automatiquement.</translation>
</message>
<message>
<source>A model typed in, such as nugget(0.05) + spherical(0.6, 900). The numbers are the partial sill and the range.</source>
<translation>Un modèle saisi, par exemple nugget(0.05) + spherical(0.6, 900). Les nombres sont le palier partiel et la portée.</translation>
</message>
<message>
<source>Treat the nugget as measurement error</source>
<translation>Traiter la pépite comme une erreur de mesure</translation>
</message>
<message>
<source>The map then shows the true value instead of a measurement of it: it has no spikes at the samples, and its variance is smaller by the nugget.</source>
<translation>La carte montre alors la vraie valeur plutôt que sa mesure : elle n'a pas de pics aux échantillons, et sa variance est diminuée de la pépite.</translation>
</message>
<message>
<source>Source of the variance</source>
<translation>Origine de la variance</translation>
</message>
<message>
<source>Calibrated locally, the error is widened or narrowed to match that of withheld samples nearby. Automatic does so for an automatic model, and not for one that you give.</source>
<translation>Calibrée localement, l'erreur est élargie ou réduite pour égaler celle des échantillons voisins mis de côté. Automatique le fait pour un modèle automatique, et non pour un modèle que vous donnez.</translation>
</message>
<message>
<source>There is both a model file and a model text. Give one of them.</source>
<translation>Il y a à la fois un fichier de modèle et un texte du modèle. N'en donnez qu'un.</translation>
</message>
<message>
<source>The model as a file, to use in other runs.</source>
<translation>Le modèle sous forme de fichier, pour d'autres exécutions.</translation>
</message>
<message>
<source>Plain model, of the untransformed values: {model}</source>
<translation>Modèle simple, des valeurs non transformées : {model}</translation>
</message>
<message>
<source>Model: {model}</source>
<translation>Modèle : {model}</translation>
</message>
<message>
<source>Structures</source>
<translation>Structures</translation>
</message>
<message>
<source>Such as nugget + spherical. Numbers that you give are held, and the rest are fitted: nugget(0) + spherical + exponential(range=900). Unset, several families are tried.</source>
<translation>Par exemple nugget + spherical. Les nombres donnés sont fixés, les autres sont ajustés : nugget(0) + spherical + exponential(range=900). Par défaut, plusieurs familles sont essayées.</translation>
</message>
<message>
<source>Anisotropy</source>
<translation>Anisotropie</translation>
</message>
<message>
<source>Automatic keeps a range that depends on the direction only if it clearly fits better.</source>
<translation>Automatique ne garde une portée dépendant de la direction que si l'ajustement est nettement meilleur.</translation>
</message>
<message>
<source>Fit</source>
<translation>Ajuster</translation>
</message>
<message>
<source>Lines or polygons that no path crosses, such as faults, walls or land. Distances are then measured round them.</source>
<translation>Lignes ou polygones qu'aucun chemin ne traverse, comme des failles, des murs ou la terre ferme. Les distances sont alors mesurées en les contournant.</translation>
</message>
<message>
<source>Domain</source>
<translation>Domaine</translation>
</message>
<message>
<source>Polygons that every path stays in, such as a lake or an estuary. Nothing outside them is estimated.</source>
<translation>Polygones dont aucun chemin ne sort, comme un lac ou un estuaire. Rien n'est estimé en dehors.</translation>
</message>
<message>
<source>Value on the domain's outline</source>
<translation>Valeur sur le contour du domaine</translation>
</message>
<message>
<source>Give it if it is known, as a lake's depth is 0 at the shore and round its islands.</source>
<translation>Indiquez-la si elle est connue, comme la profondeur d'un lac, qui vaut 0 sur la rive et autour de ses îles.</translation>
</message>
<message>
<source>A value on the outline needs a domain. Give its polygons, or leave that value unset.</source>
<translation>Une valeur sur le contour demande un domaine. Indiquez ses polygones, ou laissez cette valeur vide.</translation>
</message>
<message>
<source>Average them</source>
<translation>En faire la moyenne</translation>
</message>
<message>
<source>Keep them as repeated measurements</source>
<translation>Les conserver comme mesures répétées</translation>
</message>
<message>
<source>Stop</source>
<translation>Arrêter</translation>
</message>
<message>
<source>Points, or lines such as contours and tracks. Longitude and latitude are fine: distances are then in metres.</source>
<translation>Des points, ou des lignes comme des courbes de niveau et des traces. Longitude et latitude conviennent : les distances sont alors en mètres.</translation>
</message>
<message>
<source>Value fields</source>
<translation>Champs de valeur</translation>
</message>
<message>
<source>The measured variables, as numbers or as text such as &lt;0.1. A sample that lacks one still counts for the others.</source>
<translation>Les variables mesurées, en nombres ou en texte comme &lt;0.1. Un échantillon auquel il en manque une compte toujours pour les autres.</translation>
</message>
<message>
<source>The measured variable, as numbers or as text that holds numbers. Text such as &lt;0.1 or &gt;500 is a value beyond a limit. Samples without a value are left out and counted. It is needed unless the value is the geometry's Z.</source>
<translation>La variable mesurée, en nombres ou en texte contenant des nombres. Un texte tel que &lt;0.1 ou &gt;500 est une valeur au-delà d'une limite. Les échantillons sans valeur sont écartés et comptés. Il est requis, sauf si la valeur est le Z de la géométrie.</translation>
</message>
<message>
<source>Take the value from the geometry's Z</source>
<translation>Prendre la valeur dans le Z de la géométrie</translation>
</message>
<message>
<source>Use each point's Z instead of a field.</source>
<translation>Utilise le Z de chaque point au lieu d'un champ.</translation>
</message>
<message>
<source>Samples at the same place</source>
<translation>Échantillons au même emplacement</translation>
</message>
<message>
<source>Kept as repeated measurements, they tell the size of the nugget, and the model needs one.</source>
<translation>Conservés comme mesures répétées, ils renseignent sur la pépite, et le modèle doit en avoir une.</translation>
</message>
<message>
<source>Non-detect flag field</source>
<translation>Champ indicateur de non-détection</translation>
</message>
<message>
<source>Marks the samples whose value is only a limit: &lt;, U, ND or true where the true value is below it, and &gt; where it is above.</source>
<translation>Marque les échantillons dont la valeur n'est qu'une limite : &lt;, U, ND ou true si la vraie valeur est en dessous, et &gt; si elle est au-dessus.</translation>
</message>
<message>
<source>Measurement-error variance field</source>
<translation>Champ de variance de l'erreur de mesure</translation>
</message>
<message>
<source>Each sample's error variance, in the value's unit squared. A sample with a larger one counts for less, and the map need not pass through it.</source>
<translation>La variance d'erreur de chaque échantillon, dans l'unité de la valeur au carré. Plus elle est grande, moins l'échantillon compte, et la carte ne passe pas forcément par lui.</translation>
</message>
<message>
<source>Vertical coordinate field</source>
<translation>Champ de coordonnée verticale</translation>
</message>
<message>
<source>For boreholes and water columns: the height or depth, in the unit of the distances.</source>
<translation>Pour les forages et les colonnes d'eau : l'altitude ou la profondeur, dans l'unité des distances.</translation>
</message>
<message>
<source>Take the vertical coordinate from the geometry's Z</source>
<translation>Prendre la coordonnée verticale dans le Z de la géométrie</translation>
</message>
<message>
<source>Use each point's Z instead of a vertical coordinate field.</source>
<translation>Utilise le Z de chaque point au lieu d'un champ de coordonnée verticale.</translation>
</message>
<message>
<source>Breaklines or contours</source>
<translation>Lignes de rupture ou courbes de niveau</translation>
</message>
<message>
<source>Lines of known height beside the points, such as the edges of a bank. The surface passes through them, and its slope may break there. They may also be in the samples' own layer.</source>
<translation>Des lignes d'altitude connue en plus des points, comme les bords d'un talus. La surface passe par elles, et sa pente peut s'y rompre. Elles peuvent aussi être dans la couche des échantillons.</translation>
</message>
<message>
<source>Height field of the lines</source>
<translation>Champ d'altitude des lignes</translation>
</message>
<message>
<source>Unset, their Z, or a field that is named like the value field.</source>
<translation>Non défini, leur Z, ou un champ du même nom que le champ de valeur.</translation>
</message>
<message>
<source>Source field</source>
<translation>Champ de source</translation>
</message>
<message>
<source>The machine, campaign, laboratory or track of each sample. Each gets its own offset, and the map is at their common level.</source>
<translation>La machine, la campagne, le laboratoire ou le passage de chaque échantillon. Chacun reçoit son décalage, et la carte est à leur niveau commun.</translation>
</message>
<message>
<source>Values that their neighbours contradict. Automatic gives less weight to those that can be no hot spot, and levels tracks that have errors of their own, unless you give a model.</source>
<translation>Des valeurs que leurs voisines contredisent. Automatique donne moins de poids à celles qui ne peuvent être un point chaud, et nivelle les passages qui ont leurs propres erreurs, sauf si vous donnez un modèle.</translation>
</message>
<message>
<source>Keep at full weight</source>
<translation>Garder à plein poids</translation>
</message>
<message>
<source>Give less weight</source>
<translation>Donner moins de poids</translation>
</message>
<message>
<source>Size field</source>
<translation>Champ d'effectif</translation>
</message>
<message>
<source>For counts: the people, trials or effort behind each. The result is then the rate, and a small sample counts for less.</source>
<translation>Pour des comptages : les personnes, les essais ou l'effort derrière chacun. Le résultat est alors le taux, et un petit échantillon compte moins.</translation>
</message>
<message>
<source>Largest distance</source>
<translation>Distance maximale</translation>
</message>
<message>
<source>In the samples' unit, or metres for longitude and latitude. Unset, a third of the diagonal of the samples' extent.</source>
<translation>Dans l'unité des échantillons, ou en mètres pour la longitude et la latitude. Par défaut, un tiers de la diagonale de l'emprise des échantillons.</translation>
</message>
<message>
<source>Number of lags</source>
<translation>Nombre de pas</translation>
</message>
<message>
<source>How many classes the distance is cut into.</source>
<translation>Le nombre de classes qui découpent la distance.</translation>
</message>
<message>
<source>Lag width</source>
<translation>Largeur du pas</translation>
</message>
<message>
<source>Used instead of the number of lags.</source>
<translation>Remplace le nombre de pas.</translation>
</message>
<message>
<source>Random seed</source>
<translation>Graine aléatoire</translation>
</message>
<message>
<source>The same seed gives the same result.</source>
<translation>La même graine donne le même résultat.</translation>
</message>
<message>
<source>Without samples there is nothing to fit. Give a model, or samples.</source>
<translation>Sans échantillons, il n'y a rien à ajuster. Donnez un modèle, ou des échantillons.</translation>
</message>
<message>
<source>Automatic uses all samples up to 250, or 1,500 with a model of your own. Past that it uses shared patches, which are fast and leave no seams, or with a radius the nearest without seams. The plain nearest search leaves small steps where the neighbours change.</source>
<translation>La recherche automatique utilise tous les échantillons jusqu’à 250, ou 1 500 avec votre propre modèle. Au-delà, elle utilise des voisinages partagés, rapides et sans discontinuités, ou, avec un rayon, les plus proches sans discontinuités. La recherche simple des plus proches laisse de petites marches là où les voisins changent.</translation>
</message>
<message>
<source>All samples</source>
<translation>Tous les échantillons</translation>
</message>
<message>
<source>Nearest</source>
<translation>Les plus proches</translation>
</message>
<message>
<source>Nearest without seams</source>
<translation>Les plus proches, sans discontinuités</translation>
</message>
<message>
<source>Shared patches</source>
<translation>Voisinages partagés</translation>
</message>
<message>
<source>Most samples</source>
<translation>Nombre maximal d'échantillons</translation>
</message>
<message>
<source>How many of the nearest samples each estimate uses. A shared patch has twice as many.</source>
<translation>Le nombre d’échantillons les plus proches qu’utilise chaque estimation. Un voisinage partagé en a le double.</translation>
</message>
<message>
<source>Fewest samples</source>
<translation>Nombre minimal d'échantillons</translation>
</message>
<message>
<source>With fewer than this within the radius, there is no estimate.</source>
<translation>S'il y en a moins dans le rayon, il n'y a pas d'estimation.</translation>
</message>
<message>
<source>Search radius</source>
<translation>Rayon de recherche</translation>
</message>
<message>
<source>In the samples' unit, or metres for longitude and latitude. With an anisotropic model it is the long half-axis of an ellipse. Unset, there is no limit.</source>
<translation>Dans l'unité des échantillons, ou en mètres pour la longitude et la latitude. Avec un modèle anisotrope, c'est le demi-grand axe d'une ellipse. Par défaut, il n'y a pas de limite.</translation>
</message>
<message>
<source>Sectors</source>
<translation>Secteurs</translation>
</message>
<message>
<source>1, 4 or 8. Each gives an equal share of the nearest samples, which balances clusters.</source>
<translation>1, 4 ou 8. Chacun fournit une part égale des échantillons les plus proches, ce qui équilibre les grappes.</translation>
</message>
<message>
<source>Realizations</source>
<translation>Réalisations</translation>
</message>
<message>
<source>Unset, 200 to 400.</source>
<translation>Non défini, de 200 à 400.</translation>
</message>
<message>
<source>Probabilities need 100 or more.</source>
<translation>Pour des probabilités, il en faut 100 ou plus.</translation>
</message>
<message>
<source>Averages each realization over blocks of this side, which become its cells. In the unit of the map, or metres for longitude and latitude.</source>
<translation>Moyenne chaque réalisation sur des blocs de ce côté, qui deviennent ses cellules. Dans l'unité de la carte, ou en mètres pour la longitude et la latitude.</translation>
</message>
<message>
<source>Polygons for which to learn the mean, and the area over the threshold, with their uncertainty. Unset, Totals takes the mask, the domain or the samples' outline.</source>
<translation>Des polygones dont on veut la moyenne, et la surface au-dessus du seuil, avec leur incertitude. Non définis, Totaux prend le masque, le domaine ou le contour des échantillons.</translation>
</message>
<message>
<source>Names of the zones</source>
<translation>Noms des zones</translation>
</message>
<message>
<source>For the report. Unset, their first text field.</source>
<translation>Pour le rapport. Non défini, leur premier champ de texte.</translation>
</message>
<message>
<source>Time field</source>
<translation>Champ de temps</translation>
</message>
<message>
<source>For stations that were visited more than once: a date, a date and time, text such as 2021-03-04, or a number such as the year. Samples at one place are one station.</source>
<translation>Pour des stations visitées plusieurs fois : une date, une date et une heure, un texte tel que 2021-03-04, ou un nombre tel que l'année. Les échantillons d'un même lieu forment une station.</translation>
</message>
<message>
<source>Order of day and month</source>
<translation>Ordre du jour et du mois</translation>
</message>
<message>
<source>For dates that are text such as 03/04/2021. Unset, the dates must show it themselves.</source>
<translation>Pour des dates en texte telles que 03/04/2021. Non renseigné, les dates doivent le montrer d'elles-mêmes.</translation>
</message>
<message>
<source>Day first</source>
<translation>Jour d'abord</translation>
</message>
<message>
<source>Month first</source>
<translation>Mois d'abord</translation>
</message>
<message>
<source>Season</source>
<translation>Saisonnalité</translation>
</message>
<message>
<source>A period such as 365.25, in days or the unit of a numeric time. The mean then swings with it, as a sine wave.</source>
<translation>Une période telle que 365.25, en jours ou dans l'unité d'un temps numérique. La moyenne oscille alors avec elle, en sinusoïde.</translation>
</message>
<message>
<source>Times to map</source>
<translation>Temps à cartographier</translation>
</message>
<message>
<source>Such as 2021-03-04, 2021-03-05T12:00, or 2021-01-01 to 2021-12-31 by 7 days, or by 1 month. They may lie between the visits. Unset, every time in the table.</source>
<translation>Tels que 2021-03-04, 2021-03-05T12:00, ou 2021-01-01 to 2021-12-31 by 7 days, ou by 1 month. Ils peuvent tomber entre les visites. Non renseignés, tous les temps de la table.</translation>
</message>
<message>
<source>A season needs a time field. Choose one, or leave the season unset.</source>
<translation>La saisonnalité demande un champ de temps. Choisissez-en un, ou ne la renseignez pas.</translation>
</message>
<message>
<source>Times to map need a time field. Choose one, or leave them unset.</source>
<translation>Les temps à cartographier demandent un champ de temps. Choisissez-en un, ou ne les renseignez pas.</translation>
</message>
<message>
<source>Leave one out</source>
<translation>Un par un (leave-one-out)</translation>
</message>
<message>
<source>k-fold</source>
<translation>k plis</translation>
</message>
<message>
<source>Spatial blocks</source>
<translation>Blocs spatiaux</translation>
</message>
<message>
<source>Test layer</source>
<translation>Couche de test</translation>
</message>
<message>
<source>As far from samples as the map is</source>
<translation>Aussi loin des échantillons que la carte</translation>
</message>
<message>
<source>Gaps in time</source>
<translation>Lacunes dans le temps</translation>
</message>
<message>
<source>The test layer is not used. To use it, choose it as the method.</source>
<translation>La couche de test n'est pas utilisée. Pour l'utiliser, choisissez-la comme méthode.</translation>
</message>
<message>
<source>Folds</source>
<translation>Plis</translation>
</message>
<message>
<source>For k-fold and spatial blocks.</source>
<translation>Pour les k plis et les blocs spatiaux.</translation>
</message>
<message>
<source>For the test-layer method: points with the same value field as the samples.</source>
<translation>Pour la méthode Couche de test : des points avec le même champ de valeur que les échantillons.</translation>
</message>
<message>
<source>Where the map is, for testing at its distances. Unset, the samples' convex hull.</source>
<translation>Où se trouve la carte, pour tester à ses distances. Non définie, l'enveloppe convexe des échantillons.</translation>
</message>
<message>
<source>The same as polygons, instead of an extent or within it.</source>
<translation>La même chose en polygones, à la place d'une emprise ou à l'intérieur de celle-ci.</translation>
</message>
<message>
<source>have no location</source>
<translation>n'ont pas de position</translation>
</message>
<message>
<source>lie outside the drift or on its NoData</source>
<translation>sont hors de la dérive ou sur son NoData</translation>
</message>
<message>
<source>This algorithm takes at most {limit} cells. Give a larger cell size.</source>
<translation>Cet algorithme accepte au plus {limit} cellules. Augmentez la taille de cellule.</translation>
</message>
<message>
<source>No cell of the map has a value of each drift. Check their extents.</source>
<translation>Aucune cellule de la carte n'a de valeur pour chaque dérive. Vérifiez leurs emprises.</translation>
</message>
<message>
<source>{points} point samples are used beside the {polygons} polygons.</source>
<translation>{points} échantillons ponctuels sont utilisés en plus des {polygons} polygones.</translation>
</message>
<message>
<source>{count} polygons repeat another. Each takes the average of its values, or the sum of its counts.</source>
<translation>{count} polygones en répètent un autre. Chacun prend la moyenne de ses valeurs, ou la somme de ses comptages.</translation>
</message>
<message>
<source>{count} {count:barrier ends|barriers end} within {distance} of another, and {count:is|are} joined to it.</source>
<translation>{count} {count:barrière finit|barrières finissent} à moins de {distance} d'une autre, et y {count:est reliée|sont reliées}.</translation>
</message>
<message>
<source>The domain's outline has no height, so its value has no place in 3D. Leave it unset.</source>
<translation>Le contour du domaine n'a pas de hauteur, sa valeur n'a donc pas de place en 3D. Laissez-la vide.</translation>
</message>
<message>
<source>The value on the outline needs the drift there. Give a raster for each drift or class field, or leave that value unset.</source>
<translation>La valeur sur le contour demande la dérive à cet endroit. Indiquez un raster pour chaque champ de dérive ou de classe, ou laissez cette valeur vide.</translation>
</message>
<message>
<source>No path leads from a sample to the domain's outline, so its value has no effect. Leave it unset.</source>
<translation>Aucun chemin ne mène d'un échantillon au contour du domaine, sa valeur est donc sans effet. Laissez-la vide.</translation>
</message>
<message>
<source>{count} of {total} places on the outline {count:has|have} no drift value, so the map need not take the outline's value there. Give rasters that reach past the domain.</source>
<translation>{count} des {total} points du contour n'ont pas de valeur de dérive, la carte peut donc s'y écarter de la valeur du contour. Indiquez des rasters qui dépassent le domaine.</translation>
</message>
<message>
<source>The value {value} is given at {count} places on the domain's outline. They shape the map, but not the variogram or the scores. The mean follows a bowl within them.</source>
<translation>La valeur {value} est imposée en {count} points du contour du domaine. Ils façonnent la carte, mais ni le variogramme ni les scores. À l'intérieur, la moyenne suit une cuvette.</translation>
</message>
<message>
<source>The {family} family is not valid with distances round barriers. So it takes the straight distance, and is multiplied by a stable structure of about its range in the detour. To have one distance, use the exponential or the Matérn family.</source>
<translation>La famille {family} n'est pas valide avec des distances qui contournent des barrières. Elle prend donc la distance en ligne droite, et est multipliée par une structure stable de portée voisine dans le détour. Pour n'avoir qu'une distance, utilisez la famille exponentielle ou de Matérn.</translation>
</message>
<message>
<source>Some places lie outside "{name}" or on its NoData. It does not bound the results there.</source>
<translation>Des lieux sont hors de « {name} » ou sur son NoData. Il n'y borne pas les résultats.</translation>
</message>
<message>
<source>{count} of {total} samples {count:lies|lie} above the upper bound "{name}", by up to {most} (feature {feature}).</source>
<translation>{count} des {total} échantillons {count:dépasse|dépassent} la borne supérieure « {name} », de {most} au plus (entité {feature}).</translation>
</message>
<message>
<source>{count} of {total} samples {count:lies|lie} below the lower bound "{name}", by up to {most} (feature {feature}).</source>
<translation>{count} des {total} échantillons {count:est|sont} sous la borne inférieure « {name} », de {most} au plus (entité {feature}).</translation>
</message>
<message>
<source>{found} Check that it is the right bound, in the values' unit and datum.</source>
<translation>{found} Vérifiez que c'est la bonne borne, dans l'unité et le référentiel des valeurs.</translation>
</message>
<message>
<source>{found} They are used as measured, and the results stop at the bound there too.</source>
<translation>{found} Ils sont utilisés tels que mesurés, et les résultats s'arrêtent à la borne là aussi.</translation>
</message>
<message>
<source>A change takes no breaklines. Leave them out.</source>
<translation>Un changement ne prend pas de lignes de rupture. Retirez-les.</translation>
</message>
<message>
<source>A change has one drift for both dates. Give a raster of one band, such as the difference between the two dates' bands.</source>
<translation>Un changement a une seule dérive pour les deux dates. Donnez un raster à une bande, comme la différence entre les bandes des deux dates.</translation>
</message>
<message>
<source>Before</source>
<translation>Avant</translation>
</message>
<message>
<source>After</source>
<translation>Après</translation>
</message>
<message>
<source>"Before" ({before}) must be earlier than "After" ({after}). Correct them.</source>
<translation>« Avant » ({before}) doit précéder « Après » ({after}). Corrigez-les.</translation>
</message>
<message>
<source>No sample was taken near {time}. The nearest time with samples is {nearest}.</source>
<translation>Aucun échantillon n'a été pris vers {time}. Le moment le plus proche avec des échantillons est {nearest}.</translation>
</message>
<message>
<source>With only {count} samples in one campaign,</source>
<translation>Avec seulement {count} échantillons dans une campagne,</translation>
</message>
<message>
<source>{few} none of them a pair, no change can be mapped.</source>
<translation>{few} dont aucun n'est apparié, aucun changement ne peut être cartographié.</translation>
</message>
<message>
<source>{few} those without a partner are left out.</source>
<translation>{few} ceux qui ne sont pas appariés sont écartés.</translation>
</message>
<message>
<source>The model is that of the change after the transform "{name}".</source>
<translation>Le modèle est celui du changement après la transformation « {name} ».</translation>
</message>
<message>
<source>{pairs} places were sampled both times, {before} only in {first}, and {after} only in {second}.</source>
<translation>{pairs} lieux ont été échantillonnés les deux fois, {before} seulement en {first}, et {after} seulement en {second}.</translation>
</message>
<message>
<source>{found} {count} of the pairs lie up to {distance} apart, and are taken as one place.</source>
<translation>{found} {count} des paires sont distantes de {distance} au plus, et sont prises pour un seul lieu.</translation>
</message>
<message>
<source>{columns} × {rows} cells of {width} × {height} {unit}, in {crs}</source>
<translation>{columns} × {rows} cellules de {width} × {height} {unit}, en {crs}</translation>
</message>
<message>
<source>The mask holds no cell's centre. Check it, the extent and the cell size.</source>
<translation>Le masque ne contient le centre d'aucune cellule. Vérifiez-le, ainsi que l'emprise et la taille de cellule.</translation>
</message>
<message>
<source>A map needs the class of every cell, and there are only class fields. Give a class raster for each.</source>
<translation>Une carte demande la classe de chaque cellule, et il n'y a que des champs de classes. Donnez un raster de classes pour chacun.</translation>
</message>
<message>
<source>A map needs the drift in every cell, and there are only drift fields. Give a drift raster for each.</source>
<translation>Une carte exige la dérive dans chaque cellule, et il n'y a que des champs de dérive. Donnez un raster de dérive pour chacun.</translation>
</message>
<message>
<source>The samples have no CRS, and are taken to be in that of the map.</source>
<translation>Les échantillons n'ont pas de SCR, et sont supposés être dans celui de la carte.</translation>
</message>
<message>
<source>The mask has no polygons. Check its filter and selection.</source>
<translation>Le masque n'a aucun polygone. Vérifiez son filtre et sa sélection.</translation>
</message>
<message>
<source>The map is not clipped: only samples at several places, and within 180° of longitude, have an outline. Give a mask.</source>
<translation>La carte n'est pas découpée : seuls des échantillons en plusieurs lieux, et sur moins de 180° de longitude, ont un contour. Donnez un masque.</translation>
</message>
<message>
<source>The map is clipped to the samples' outline.</source>
<translation>La carte est découpée au contour des échantillons.</translation>
</message>
<message>
<source>The template has another CRS than the map, so its cells are not kept.</source>
<translation>Le raster de référence a un autre SCR que la carte. Ses cellules ne sont donc pas reprises.</translation>
</message>
<message>
<source>Without samples, give an extent, a mask or a template raster.</source>
<translation>Sans échantillons, donnez une emprise, un masque ou un raster de référence.</translation>
</message>
<message>
<source>The area to map lies outside {crs}. Choose another CRS or extent.</source>
<translation>La zone à cartographier est hors de {crs}. Choisissez un autre SCR ou une autre emprise.</translation>
</message>
<message>
<source>The area to map lies outside the raster "{name}". Check the extent and each CRS.</source>
<translation>La zone à cartographier est hors du raster « {name} ». Vérifiez l'emprise et chaque SCR.</translation>
</message>
<message>
<source>The map is in {crs}, so the cell size of {size} is in degrees, and exceeds the whole map. Give degrees, or choose a projected CRS for the map.</source>
<translation>La carte est en {crs} : la taille de cellule de {size} est donc en degrés, et dépasse la carte entière. Donnez des degrés, ou choisissez un SCR projeté pour la carte.</translation>
</message>
<message>
<source>The map lies far from every sample, so it shows little but their mean. Check the extent and its CRS.</source>
<translation>La carte est loin de tous les échantillons, et ne montre guère que leur moyenne. Vérifiez l'emprise et son SCR.</translation>
</message>
<message>
<source>"{name}" has no value in the map. Check each extent and CRS.</source>
<translation>« {name} » n'a aucune valeur dans la carte. Vérifiez chaque emprise et chaque SCR.</translation>
</message>
<message>
<source>"{name}" has {count} values beyond the bounds (first: {value}). Widen the bounds.</source>
<translation>« {name} » a {count} valeurs hors des bornes (la première : {value}). Élargissez les bornes.</translation>
</message>
<message>
<source>"{name}" and "{drift}" share no ground. Check the extent and CRS of each.</source>
<translation>« {name} » et « {drift} » n'ont aucun terrain commun. Vérifiez l'emprise et le SCR de chacun.</translation>
</message>
<message>
<source>The map covers {count} coarse cells, and must cover from 1 to {limit}. Change its extent.</source>
<translation>La carte couvre {count} cellules grossières, et doit en couvrir de 1 à {limit}. Changez son emprise.</translation>
</message>
<message>
<source>The cells of the map are hardly smaller than those of the coarse raster. Give a smaller cell size, or put the finest drift first.</source>
<translation>Les cellules de la carte sont à peine plus petites que celles du raster grossier. Donnez des cellules plus petites, ou mettez la dérive la plus fine en premier.</translation>
</message>
<message>
<source>The drifts cover too little of any coarse cell. Give wider ones.</source>
<translation>Les dérives couvrent trop peu de chaque cellule grossière. Donnez-en de plus étendues.</translation>
</message>
<message>
<source>{count} coarse cells reach past the drifts, so their mean drift is unknown. Their ground is estimated from the others.</source>
<translation>{count} cellules grossières dépassent les dérives, donc leur dérive moyenne est inconnue. Leur terrain est estimé à partir des autres.</translation>
</message>
<message>
<source>{count} coarse cells reach past the drifts, and each is taken as the mean of the part that those cover. The variance may be too small.</source>
<translation>{count} cellules grossières dépassent les dérives, et chacune est prise pour la moyenne de la partie couverte. La variance peut être trop faible.</translation>
</message>
<message>
<source>spike</source>
<translation>pic</translation>
</message>
<message>
<source>stuck or dead sensor</source>
<translation>capteur bloqué ou en panne</translation>
</message>
<message>
<source>end of a pass</source>
<translation>bout d'un passage</translation>
</message>
<message>
<source>spike or hot spot</source>
<translation>pic ou point chaud</translation>
</message>
<message>
<source>No offsets are taken out, as "{name}" gives {count} {count:source|sources}. It needs from 2 to {most} of them, and fewer than there are samples.</source>
<translation>Aucun décalage n'est retiré, car « {name} » donne {count} {count:source|sources}. Il en faut de 2 à {most}, et moins que d'échantillons.</translation>
</message>
<message>
<source>Gross errors and offsets are not sought in a series, in counts or in directions. Leave the outliers automatic, and the source field unset.</source>
<translation>Les erreurs grossières et les décalages ne sont pas recherchés dans une série, des comptages ou des directions. Laissez les valeurs aberrantes en automatique, et le champ de source vide.</translation>
</message>
<message>
<source>{count} {count:value is|values are} given next to no weight, as the neighbours contradict {count:it|them} ({reasons}). {worst} Clean samples shows them all. To use them as they are, set "Outliers" (OUTLIERS) to keep them.</source>
<translation>{count} {count:valeur n'a|valeurs n'ont} presque aucun poids, car les voisines {count:la|les} contredisent ({reasons}). {worst} Nettoyer les échantillons les montre toutes. Pour les utiliser telles quelles, choisissez de les garder sous « Valeurs aberrantes » (OUTLIERS).</translation>
</message>
<message>
<source>{count} {count:value stands|values stand} out, and {count:is|are} used as measured: {count:it|they} may be real, as a hot spot is. {worst} Correct any mistake, or set "Outliers" (OUTLIERS) to give less weight.</source>
<translation>{count} {count:valeur se détache et est utilisée telle quelle ; elle peut être réelle|valeurs se détachent et sont utilisées telles quelles ; elles peuvent être réelles}, comme un point chaud. {worst} Corrigez toute erreur, ou choisissez moins de poids sous « Valeurs aberrantes » (OUTLIERS).</translation>
</message>
<message>
<source>{reason}: {count}</source>
<translation>{reason} : {count}</translation>
</message>
<message>
<source>{first}; {second}</source>
<translation>{first} ; {second}</translation>
</message>
<message>
<source>Feature {feature} has the value {value}, where its neighbours suggest about {suggested}. Such features: {features}.</source>
<translation>L'entité {feature} a la valeur {value}, là où ses voisines suggèrent environ {suggested}. Entités concernées : {features}.</translation>
</message>
<message>
<source>Feature {feature} has the value {value}, where its neighbours suggest about {suggested}.</source>
<translation>L'entité {feature} a la valeur {value}, là où ses voisines suggèrent environ {suggested}.</translation>
</message>
<message>
<source>The {count} sources are brought to their common level. Their offsets are typically {size}.</source>
<translation>Les {count} sources sont ramenées à leur niveau commun. Leurs décalages sont typiquement de {size}.</translation>
</message>
<message>
<source>The samples lie on {count} tracks, whose own errors are taken out. Their offsets are typically {size}. To leave them in, set "Outliers" (OUTLIERS) to keep them.</source>
<translation>Les échantillons sont sur {count} passages, dont les erreurs propres sont retirées. Leurs décalages sont typiquement de {size}. Pour les laisser, choisissez de les garder sous « Valeurs aberrantes » (OUTLIERS).</translation>
</message>
<message>
<source>The model is 0 at every distance, so no sample can add anything.</source>
<translation>Le modèle vaut 0 à toute distance, donc aucun échantillon ne peut rien apporter.</translation>
</message>
<message>
<source>{count} {count:candidate lacks|candidates lack} a location or a drift value, or no path leads to {count:it. It is|them. They are} left out (first: feature {feature}).</source>
<translation>{count} {count:candidat n'a|candidats n'ont} pas de position, de valeur de dérive ou de chemin d'accès, et {count:est écarté|sont écartés} (premier : entité {feature}).</translation>
</message>
<message>
<source>{count} {count:candidate lies|candidates lie} at a sample or at another candidate, and {count:is|are} left out.</source>
<translation>{count} {count:candidat est|candidats sont} sur un échantillon ou un autre candidat, et {count:est écarté|sont écartés}.</translation>
</message>
<message>
<source>The model file has a transform or bounds, and directions can have neither. Fit the model again, with the cycle.</source>
<translation>Le fichier du modèle a une transformation ou des bornes, ce que des directions ne peuvent avoir. Ajustez de nouveau le modèle, avec le cycle.</translation>
</message>
<message>
<source>Field "{name}" has censored values, but on a cycle no value is below or above another. Empty those values, or leave the cycle unset.</source>
<translation>Le champ "{name}" a des valeurs censurées, mais sur un cycle aucune valeur n'est au-dessous ou au-dessus d'une autre. Videz ces valeurs, ou laissez le cycle vide.</translation>
</message>
<message>
<source>{count} {count:value lies|values lie} outside the cycle of {length}, and {count:is|are} brought into it (first: {value} at feature {feature}). Empty any that mark a calm or a missing value.</source>
<translation>{count} {count:valeur est|valeurs sont} hors du cycle de {length}, et y {count:est ramenée|sont ramenées} (première : {value} à l'entité {feature}). Videz celles qui marquent un calme ou une valeur manquante.</translation>
</message>
<message>
<source>The cycle is that of the model file: {length}.</source>
<translation>Le cycle est celui du fichier du modèle : {length}.</translation>
</message>
<message>
<source>The model was not fitted with the cycle of {length}. Fit it again with that cycle, or leave the cycle unset.</source>
<translation>Le modèle n'a pas été ajusté avec le cycle de {length}. Ajustez-le de nouveau avec ce cycle, ou laissez le cycle vide.</translation>
</message>
<message>
<source>The directions at the place of feature {feature} cancel out, and have no average. Keep them as repeated measurements, or for axes give half the cycle.</source>
<translation>Les directions à l'emplacement de l'entité {feature} s'annulent, et n'ont pas de moyenne. Gardez-les comme mesures répétées, ou pour des axes donnez la moitié du cycle.</translation>
</message>
<message>
<source>The values are kriged as vectors on a cycle of {length}.</source>
<translation>Les valeurs sont krigées comme des vecteurs sur un cycle de {length}.</translation>
</message>
<message>
<source>Estimates stay between the heights of the contours round them. On a wide flat, any height between those is taken to be as likely as another.</source>
<translation>Les estimations restent entre les altitudes des courbes de niveau qui les entourent. Sur un large replat, toutes les altitudes intermédiaires sont tenues pour également probables.</translation>
</message>
<message>
<source>This tool splits an estimate into parts that add up, and an estimate within bounds is no such sum. Leave the bounds unset.</source>
<translation>Cet outil décompose une estimation en parties qui s'additionnent, et une estimation bornée n'est pas une telle somme. Laissez les bornes vides.</translation>
</message>
<message>
<source>This tool describes the field before it is cut off at the model's bounds.</source>
<translation>Cet outil décrit le champ avant qu'il soit tronqué aux bornes du modèle.</translation>
</message>
<message>
<source>The search settings are not used with a time field. Each estimate takes the observations near its time, and the stations' means over the rest.</source>
<translation>Les réglages de recherche ne servent pas avec un champ de temps. Chaque estimation prend les observations proches de son temps, et les moyennes des stations sur le reste.</translation>
</message>
<message>
<source>Model for kriging {member}: {model}</source>
<translation>Modèle pour kriger {member} : {model}</translation>
</message>
<message>
<source>The model says nothing of time. Leave it unset, fit it with the time field, or write it as in nugget(1) + space(spherical(3, 900)) * time(exponential(1, 5)).</source>
<translation>Le modèle ne dit rien du temps. Ne le renseignez pas, ajustez-le avec le champ de temps, ou écrivez-le comme nugget(1) + space(spherical(3, 900)) * time(exponential(1, 5)).</translation>
</message>
<message>
<source>Of the model and the samples, one has dates and the other plain numbers as its times. Fit the model again, or give it as text if its ranges in time are in the right unit.</source>
<translation>Du modèle et des échantillons, l'un a pour temps des dates et l'autre de simples nombres. Ajustez de nouveau le modèle, ou donnez-le en texte si ses portées dans le temps sont dans la bonne unité.</translation>
</message>
<message>
<source>The model was fitted without this season, so the variance may be wrong. Leave the season unset, or fit again.</source>
<translation>Le modèle a été ajusté sans cette saisonnalité, donc la variance peut être fausse. Ne la renseignez pas, ou ajustez de nouveau.</translation>
</message>
<message>
<source>The model in the file has been edited, so it is used as it stands, without the automatic transforms and calibration. Remove "automatic" from the file to confirm that, or fit again.</source>
<translation>Le modèle du fichier a été modifié ; il est donc utilisé tel quel, sans les transformations ni la calibration automatiques. Supprimez "automatic" du fichier pour le confirmer, ou ajustez de nouveau.</translation>
</message>
<message>
<source>The model file's automatic transforms and calibration do not suit this run's transform, trend, mean, drift or values, so its plain model is used: the one variogram model, without them. To use them, leave those as they were, or fit again.</source>
<translation>Les transformations et la calibration automatiques du fichier de modèle ne conviennent pas à la transformation, la tendance, la moyenne, la dérive ou aux valeurs de ce calcul. Son modèle simple est donc utilisé : le seul modèle de variogramme, sans elles. Pour les utiliser, laissez ces réglages tels qu'ils étaient, ou ajustez de nouveau.</translation>
</message>
<message>
<source>The given model has straight drifts. For curved ones, leave the model unset.</source>
<translation>Le modèle donné a des dérives linéaires. Pour des dérives courbes, ne donnez pas de modèle.</translation>
</message>
<message>
<source>This tool uses the plain model: one variogram model for the whole map, without the automatic run's transforms, its curved drifts and its calibrated variance.</source>
<translation>Cet outil utilise le modèle simple : un seul modèle de variogramme pour toute la carte, sans les transformations du traitement automatique, ses dérives courbes ni sa variance calibrée.</translation>
</message>
<message>
<source>The model file names no distance unit, so the {unit} is assumed. If it was fitted in another, give that as "unit" in the file.</source>
<translation>Le fichier de modèle n'indique pas d'unité de distance ; l'unité supposée est : {unit}. S'il a été ajusté dans une autre, indiquez-la comme "unit" dans le fichier.</translation>
</message>
<message>
<source>The model's distance unit is the {unit}. The samples have no CRS, and are taken to use it too.</source>
<translation>L'unité de distance du modèle est « {unit} ». Les échantillons n'ont pas de SCR, et sont supposés l'utiliser aussi.</translation>
</message>
<message>
<source>The model's distances are converted from {old} to {new}.</source>
<translation>Les distances du modèle sont converties de « {old} » en « {new} ».</translation>
</message>
<message>
<source>Coefficient of the drift "{name}": {value} per unit, with standard error {error}.</source>
<translation>Coefficient de la dérive « {name} » : {value} par unité, avec une erreur type de {error}.</translation>
</message>
<message>
<source>The model file is of a series. This run uses its variogram at any one time.</source>
<translation>Le fichier de modèle est celui d'une série. Cette exécution utilise son variogramme à un instant donné.</translation>
</message>
<message>
<source>The model was fitted with distances round barriers, and this run has none. Give the same barriers or domain, or fit again without them.</source>
<translation>Le modèle a été ajusté avec des distances qui contournent des barrières, et cette exécution n'en a aucune. Indiquez les mêmes barrières ou le même domaine, ou ajustez de nouveau sans eux.</translation>
</message>
<message>
<source>The model was fitted for the trend "{fitted}", but this run has "{asked}", so the variance may be wrong. Leave the trend and mean unset, or fit again.</source>
<translation>Le modèle a été ajusté pour la tendance « {fitted} », mais cette exécution utilise « {asked} » : la variance peut être fausse. Laissez la tendance et la moyenne vides, ou réajustez.</translation>
</message>
<message>
<source>The model was fitted with the drift [{fitted}], but this run has [{asked}], so the variance may be wrong. Use the same drift in both.</source>
<translation>Le modèle a été ajusté avec la dérive [{fitted}], mais cette exécution utilise [{asked}] : la variance peut être fausse. Utilisez la même dérive dans les deux cas.</translation>
</message>
<message>
<source>The fields grow from the first to the last, as depths do.</source>
<translation>Les champs croissent du premier au dernier, comme des profondeurs.</translation>
</message>
<message>
<source>It is the surface before it and a thickness, which the model describes.</source>
<translation>C'est la surface précédente et une épaisseur, que décrit le modèle.</translation>
</message>
<message>
<source>It follows the surface before it by a factor of {slope}, and is cut off there. The model describes the rest.</source>
<translation>Elle suit la surface précédente avec un facteur de {slope}, et s'y arrête. Le modèle décrit le reste.</translation>
</message>
<message>
<source>In {count} of {total} holes it crosses the surface before it, by up to {most} (feature {feature}).</source>
<translation>Dans {count} des {total} sondages, elle croise la surface précédente, de {most} au plus (entité {feature}).</translation>
</message>
<message>
<source>{found} List the fields from the top down, all as heights or all as depths.</source>
<translation>{found} Listez les champs de haut en bas, tous en altitudes ou tous en profondeurs.</translation>
</message>
<message>
<source>{found} There the two are taken to touch.</source>
<translation>{found} Les deux y sont supposées se toucher.</translation>
</message>
<message>
<source>There {rasters:is|are} {rasters} drift {rasters:raster|rasters} but {fields} drift {fields:field|fields}. Give one field for each raster, in the same order, or none.</source>
<translation>Rasters de dérive : {rasters} ; champs de dérive : {fields}. Donnez un champ par raster, dans le même ordre, ou aucun.</translation>
</message>
<message>
<source>There {rasters:is|are} {rasters} drift {rasters:band|bands} but {fields} drift {fields:field|fields}. Give one field for each band, in the same order, or none.</source>
<translation>Il y a {rasters} bandes de dérive mais {fields} champs de dérive. Donnez un champ par bande, dans le même ordre, ou aucun.</translation>
</message>
<message>
<source>There are {count} drift bands, and the limit is {limit}. Leave some out.</source>
<translation>Il y a {count} bandes de dérive, et la limite est de {limit}. Retirez-en.</translation>
</message>
<message>
<source>Each time takes its own band of "{name}".</source>
<translation>Chaque temps prend sa propre bande de « {name} ».</translation>
</message>
<message>
<source>"{name}" has no band for {count} {count:time|times} (first: {time}), which {count:is|are} left out.</source>
<translation>« {name} » n'a pas de bande pour {count} {count:moment|moments} (premier : {time}), qui {count:est écarté|sont écartés}.</translation>
</message>
<message>
<source>{found} Give times that it has.</source>
<translation>{found} Donnez des temps qu'il contient.</translation>
</message>
<message>
<source>{count:lies|lie} outside "{name}" or on its NoData</source>
<translation>{count:est|sont} hors de « {name} » ou sur son NoData</translation>
</message>
<message>
<source>There {rasters:is|are} {rasters} class {rasters:raster|rasters} but {fields} class {fields:field|fields}. Give one field for each raster, in the same order, or none.</source>
<translation>Il y a {rasters} rasters de classes mais {fields} champs de classes. Donnez un champ par raster, dans le même ordre, ou aucun.</translation>
</message>
<message>
<source>{count} drift {count:band is|bands are} the same at every sample, and so {count:has|have} no effect (first: "{name}").</source>
<translation>{count} {count:bande de dérive est identique|bandes de dérive sont identiques} à tous les échantillons, et donc sans effet (première : « {name} »).</translation>
</message>
<message>
<source>The drift "{name}" looks like class codes, but is used as a quantity, as if class 4 were twice class 2. If it holds classes, give it under "Class rasters" (DRIFT_CLASSES) instead.</source>
<translation>La dérive « {name} » ressemble à des codes de classe, mais sert de grandeur, comme si la classe 4 valait le double de la classe 2. Si elle contient des classes, donnez-la plutôt dans « Rasters de classes » (DRIFT_CLASSES).</translation>
</message>
<message>
<source>All samples have the same class of "{name}", so its effect cannot be estimated.</source>
<translation>Tous les échantillons ont la même classe de « {name} » : son effet ne peut donc pas être estimé.</translation>
</message>
<message>
<source>At {count} {count:sample|samples}, field "{field}" and raster "{raster}" give different classes. They must use the same codes, and be listed in the same order.</source>
<translation>À {count} échantillons, le champ « {field} » et le raster « {raster} » donnent des classes différentes. Ils doivent utiliser les mêmes codes et figurer dans le même ordre.</translation>
</message>
<message>
<source>Lines beside the points describe one measured surface. They cannot be combined with classes, counts, non-detects, times, sources or a vertical coordinate. Leave either out.</source>
<translation>Des lignes en plus des points décrivent une seule surface mesurée. Elles ne se combinent pas avec des classes, des comptages, des non-détections, des temps, des sources ou une coordonnée verticale. Retirez l'un ou l'autre.</translation>
</message>
<message>
<source>The lines need the drift along them. Give a raster for each drift or class field, or leave the lines out.</source>
<translation>Les lignes ont besoin de la dérive sur leur tracé. Donnez un raster par champ de dérive ou de classe, ou retirez les lignes.</translation>
</message>
<message>
<source>{count} places on the lines have no drift value or lie outside the domain, and are left out.</source>
<translation>{count} lieux sur les lignes n'ont pas de valeur de dérive ou sont hors du domaine, et sont écartés.</translation>
</message>
<message>
<source>have no length</source>
<translation>n'ont pas de longueur</translation>
</message>
<message>
<source>lack a height, in Z or in a field</source>
<translation>n'ont pas d'altitude, en Z ou dans un champ</translation>
</message>
<message>
<source>"{layer}" holds polygons, and samples are points or lines. For averages over polygons use Area-to-point kriging, or else make points with Centroids.</source>
<translation>« {layer} » contient des polygones, or les échantillons sont des points ou des lignes. Pour des moyennes par polygone, utilisez le Krigeage surface-point, sinon créez des points avec Centroïdes.</translation>
</message>
<message>
<source>No value is chosen. Choose a value field, or take the geometry's Z.</source>
<translation>Aucune valeur n'est choisie. Choisissez un champ de valeur, ou prenez le Z de la géométrie.</translation>
</message>
<message>
<source>{count} {count:value is missing, and counts as a gap|values are missing, and count as gaps}.</source>
<translation>{count} {count:valeur manque, et compte comme une lacune|valeurs manquent, et comptent comme des lacunes}.</translation>
</message>
<message>
<source>The points of "{layer}" have no Z. Choose a vertical coordinate field.</source>
<translation>Les points de « {layer} » n'ont pas de Z. Choisissez un champ de coordonnée verticale.</translation>
</message>
<message>
<source>{count:has|have} no location</source>
<translation>{count:n'a|n'ont} pas de position</translation>
</message>
<message>
<source>{count} {count:vertex|vertices} in "{layer}" {count:lacks|lack} a coordinate, and {count:is|are} left out (first: feature {feature}).</source>
<translation>{count} {count:sommet|sommets} de « {layer} » {count:manque|manquent} d'une coordonnée, et {count:est écarté|sont écartés} (premier : entité {feature}).</translation>
</message>
<message>
<source>The {lines} {lines:line|lines} of "{layer}" {lines:has|have} {vertices} vertices. They are used as {count} {count:sample|samples}, at a spacing of about {spacing} that is closer where the lines are. {between} of these {between:lies|lie} between vertices, on lines of one value.</source>
<translation>Les {lines} lignes de « {layer} » ont {vertices} sommets. Elles donnent {count} échantillons, espacés d'environ {spacing}, et plus serrés là où les lignes le sont. Parmi eux, {between} sont entre deux sommets, sur des lignes de valeur constante.</translation>
</message>
<message>
<source>The spacing was widened to keep to about {limit} samples, so the finest detail is lost. To keep it, map a part at a time, or use Extract vertices.</source>
<translation>L'espacement a été élargi pour s'en tenir à environ {limit} échantillons ; les détails les plus fins sont donc perdus. Pour les garder, cartographiez par parties ou utilisez Extraire les sommets.</translation>
</message>
<message>
<source>The {count} points lie on lines of one value, and are taken as contours. {kept} of them are used, spaced about as widely as the lines.</source>
<translation>Les {count} points sont sur des lignes de même valeur, et sont pris pour des courbes de niveau. {kept} d'entre eux sont utilisés, à peu près aussi espacés que les lignes.</translation>
</message>
<message>
<source>targets</source>
<translation>cibles</translation>
</message>
<message>
<source>{count} {count:sample has|samples have} the place and time of another (first: features {first} and {second}).</source>
<translation>{count} {count:échantillon a|échantillons ont} le lieu et le moment d'un autre (premiers : entités {first} et {second}).</translation>
</message>
<message>
<source>{count} {count:sample lies|samples lie} at the place of another (first: features {first} and {second}).</source>
<translation>{count} {count:échantillon est|échantillons sont} à la place d'un autre (premiers : entités {first} et {second}).</translation>
</message>
<message>
<source>{found} Remove them, or choose to average or keep them.</source>
<translation>{found} Retirez-les, ou choisissez d'en faire la moyenne ou de les conserver.</translation>
</message>
<message>
<source>{found} They are kept as repeated measurements.</source>
<translation>{found} Ils sont conservés comme mesures répétées.</translation>
</message>
<message>
<source>{found} Each such visit takes their average.</source>
<translation>{found} Chacune de ces visites prend leur moyenne.</translation>
</message>
<message>
<source>{found} Each place takes the average of its samples.</source>
<translation>{found} Chaque emplacement prend la moyenne de ses échantillons.</translation>
</message>
<message>
<source>If they differ in Z, take that as the vertical coordinate.</source>
<translation>Si leur Z diffère, prenez-le comme coordonnée verticale.</translation>
</message>
<message>
<source>The value on the outline is a quantity, and no class. Give thresholds, or leave it unset.</source>
<translation>La valeur sur le contour est une quantité, non une classe. Indiquez des seuils, ou laissez-la vide.</translation>
</message>
<message>
<source>With a size field, every value must be a count: no class, no limit such as &lt;5, and no value on the outline. Leave those out, or leave the size field unset.</source>
<translation>Avec un champ d'effectif, chaque valeur doit être un comptage : ni classe, ni limite comme &lt;5, ni valeur sur le contour. Retirez-les, ou laissez le champ d'effectif vide.</translation>
</message>
<message>
<source>{count} {count:sample is|samples are} flagged as censored but {count:has|have} no value (first: feature {feature}). Leaving {count:it|them} out biases the map. Enter {count:its limit as its|their limit as their} value.</source>
<translation>{count} {count:échantillon est marqué censuré mais n'a|échantillons sont marqués censurés mais n'ont} pas de valeur (premier : entité {feature}). Cette omission biaise la carte. Saisissez la limite comme valeur.</translation>
</message>
<message>
<source>Field "{name}" is negative at feature {feature}. An error variance is 0 or more.</source>
<translation>Le champ « {name} » est négatif pour l'entité {feature}. Une variance d'erreur vaut 0 ou plus.</translation>
</message>
<message>
<source>Censored values are inferred from their station and its neighbours without regard to time, and then count as measurements with that much error.</source>
<translation>Les valeurs censurées sont déduites de leur station et de ses voisines sans égard au temps, puis comptent comme des mesures ayant cette erreur.</translation>
</message>
<message>
<source>Most places have one visit, yet lie very close to another. Each counts as a station of its own. If they are repeated visits, give each station the same coordinates in all its rows.</source>
<translation>La plupart des lieux n'ont qu'une visite, mais sont tout près d'un autre. Chacun compte comme une station. S'il s'agit de visites répétées, donnez à chaque station les mêmes coordonnées dans toutes ses lignes.</translation>
</message>
<message>
<source>{visits} visits seem to be of {stations} {stations:station that was|stations that were} located anew each time. Each is moved to its station's middle, by at most {distance} (first: feature {feature}). If that is wrong, give each station the same coordinates in all its rows.</source>
<translation>{visits} visites semblent être celles de {stations} stations localisées à nouveau chaque fois. Chacune est déplacée au centre de sa station, d'au plus {distance} (la première : entité {feature}). Si c'est à tort, donnez à chaque station les mêmes coordonnées sur toutes ses lignes.</translation>
</message>
<message>
<source>Directions cannot be kriged over time. Leave the cycle unset, and krige their sine and their cosine as two fields.</source>
<translation>Les directions ne peuvent pas être krigées dans le temps. Ne renseignez pas le cycle, et krigez leur sinus et leur cosinus comme deux champs.</translation>
</message>
<message>
<source>Over time a drift bends only if the stations' means call for it. Leave the shape of the drifts unset.</source>
<translation>Dans le temps, une dérive ne se courbe que si les moyennes des stations le justifient. Ne renseignez pas la forme des dérives.</translation>
</message>
<message>
<source>A value on the outline cannot be combined with time. Leave it unset, or add places on the outline to the samples of each time.</source>
<translation>Une valeur sur le contour ne peut pas se combiner avec le temps. Ne la renseignez pas, ou ajoutez des lieux du contour aux échantillons de chaque temps.</translation>
</message>
<message>
<source>Blocks: {grid}. Each is the mean of {count} by {count} points, at least half of which must have a value.</source>
<translation>Blocs : {grid}. Chacun est la moyenne de {count} × {count} points, dont au moins la moitié doivent avoir une valeur.</translation>
</message>
<message>
<source>A map has either levels or times. Leave one of them unset.</source>
<translation>Une carte a soit des niveaux, soit des temps. Ne renseignez que l'un des deux.</translation>
</message>
<message>
<source>cells</source>
<translation>cellules</translation>
</message>
<message>
<source>level {level}</source>
<translation>niveau {level}</translation>
</message>
<message>
<source>The samples have a vertical coordinate, from {low} to {high}. Give the levels to map, at most {limit}.</source>
<translation>Les échantillons ont une coordonnée verticale, de {low} à {high}. Donnez les niveaux à cartographier, {limit} au plus.</translation>
</message>
<message>
<source>Each estimate is the mean of a block {size} wide, from {count} {count:point|points}.</source>
<translation>Chaque estimation est la moyenne d'un bloc de {size} de côté, calculée sur {count} points.</translation>
</message>
<message>
<source>A block height needs a block size and a vertical coordinate.</source>
<translation>Une hauteur de bloc exige une taille de bloc et une coordonnée verticale.</translation>
</message>
<message>
<source>A block holds about {count} samples, but only the {most} nearest its centre are used. Raise the number of samples, or krige to polygons.</source>
<translation>Un bloc contient environ {count} échantillons, mais seuls les {most} plus proches de son centre sont utilisés. Augmentez le nombre d'échantillons, ou krigez sur des polygones.</translation>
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
<translation>Les échantillons ne permettent pas de distinguer les {count} dérives ; chacune est donc pondérée selon ce qu'elle explique.</translation>
</message>
<message>
<source>{count} drifts are many for {samples} samples, and some will fit by chance. Set "Drift bands" (DRIFT_BANDS) to all, which finds those that matter.</source>
<translation>{count} dérives, c'est beaucoup pour {samples} échantillons, et certaines s'ajusteront par hasard. Choisissez toutes dans « Bandes de dérive » (DRIFT_BANDS), qui trouve celles qui comptent.</translation>
</message>
<message>
<source>The model was fitted to the field "{fitted}", but this run has "{asked}". Unless they are the same variable in the same unit, the results are wrong: clear the model file, or fit again.</source>
<translation>Le modèle a été ajusté sur le champ « {fitted} », mais cette exécution a « {asked} ». Sauf s'il s'agit de la même variable dans la même unité, les résultats sont faux : retirez le fichier de modèle, ou ajustez de nouveau.</translation>
</message>
<message>
<source>The bounds are those of the model file: {lower} and {upper}.</source>
<translation>Les bornes sont celles du fichier de modèle : {lower} et {upper}.</translation>
</message>
<message>
<source>The model was fitted for the transform "{fitted}", but this run has "{asked}". Leave the transform unset, or fit the model again.</source>
<translation>Le modèle a été ajusté pour la transformation « {fitted} », mais cette exécution utilise « {asked} ». Laissez la transformation vide, ou réajustez le modèle.</translation>
</message>
<message>
<source>Field "{field}" has {count} values beyond the bounds (first: {value} at feature {feature}). Correct those values, or widen the bounds.</source>
<translation>Le champ "{field}" a {count} valeurs hors des bornes (première : {value} à l'entité {feature}). Corrigez ces valeurs, ou élargissez les bornes.</translation>
</message>
<message>
<source>Field "{field}" has {count} values below 0 (first: feature {feature}), which have no square root. Choose the normal-score transform, or remove those features.</source>
<translation>Le champ « {field} » a {count} valeurs inférieures à 0 (la première : entité {feature}), qui n'ont pas de racine carrée. Choisissez la transformation en scores normaux, ou retirez ces entités.</translation>
</message>
<message>
<source>Field "{field}" has {count} values at or below 0 (first: feature {feature}), and this transform needs positive values. Choose the normal-score transform, or remove those features.</source>
<translation>Le champ « {field} » a {count} valeurs inférieures ou égales à 0 (la première : entité {feature}), et cette transformation exige des valeurs strictement positives. Choisissez la transformation en scores normaux, ou retirez ces entités.</translation>
</message>
<message>
<source>The value on the outline lies beyond the bounds, or the transform cannot take it, as a logarithm cannot take 0. Change that value, or leave the bounds or the transform unset.</source>
<translation>La valeur sur le contour dépasse les bornes, ou la transformation ne l'admet pas, comme un logarithme n'admet pas 0. Changez cette valeur, ou laissez vides les bornes ou la transformation.</translation>
</message>
<message>
<source>"{layer}" has no features. Check its filter and selection.</source>
<translation>« {layer} » n'a aucune entité. Vérifiez son filtre et sa sélection.</translation>
</message>
<message>
<source>{count} {count:target has|targets have} no location, and so no estimate.</source>
<translation>{count} {count:cible n'a|cibles n'ont} pas de position, et donc pas d'estimation.</translation>
</message>
<message>
<source>The targets are not points, so the block size is not used.</source>
<translation>Les cibles ne sont pas des points, donc la taille de bloc ne sert pas.</translation>
</message>
<message>
<source>In 3D, lines and polygons need the vertical coordinate field as their level.</source>
<translation>En 3D, les lignes et les polygones ont besoin du champ de coordonnée verticale comme niveau.</translation>
</message>
<message>
<source>{count} {count:polygon lies|polygons lie} partly outside a drift raster or on its NoData. {count:Its estimate is for the rest of its|Their estimates are for the rest of their} area.</source>
<translation>{count} {count:polygone est|polygones sont} en partie hors d'un raster de dérive ou sur son NoData. L'estimation vaut pour le reste de la surface.</translation>
</message>
<message>
<source>{count} {count:polygon lies|polygons lie} partly where no path leads. {count:Its estimate is for the rest of its|Their estimates are for the rest of their} area.</source>
<translation>{count} {count:polygone est|polygones sont} en partie là où aucun chemin ne mène. L'estimation vaut pour le reste de la surface.</translation>
</message>
<message>
<source>"{layer}" has no field "{name}" to give the classes. Add that field, or give a class raster.</source>
<translation>« {layer} » n'a pas de champ « {name} » pour donner les classes. Ajoutez ce champ, ou donnez un raster de classes.</translation>
</message>
<message>
<source>"{layer}" has no field "{name}" to give the drift. Add that field, or give a drift raster.</source>
<translation>« {layer} » n'a pas de champ « {name} » pour fournir la dérive. Ajoutez ce champ, ou donnez un raster de dérive.</translation>
</message>
<message>
<source>"{layer}" has no field "{name}" to give the time of each feature. Add that field. For a map of every time, use Kriging over time.</source>
<translation>« {layer} » n'a pas de champ « {name} » pour donner le temps de chaque entité. Ajoutez ce champ. Pour une carte de chaque temps, utilisez Krigeage dans le temps.</translation>
</message>
<message>
<source>Field "{name}" holds dates in the samples, but none in "{layer}". Give both dates.</source>
<translation>Le champ « {name} » contient des dates dans les échantillons, mais pas dans « {layer} ». Donnez des dates aux deux.</translation>
</message>
<message>
<source>Field "{name}" holds numbers in the samples, but none in "{layer}". Give both numbers.</source>
<translation>Le champ « {name} » contient des nombres dans les échantillons, mais pas dans « {layer} ». Donnez des nombres aux deux.</translation>
</message>
<message>
<source>{count} {count:feature|features} of "{layer}" {count:has|have} no time, and so no estimate (first: feature {feature}).</source>
<translation>{count} {count:entité|entités} de « {layer} » {count:n'a|n'ont} pas de temps, et donc pas d'estimation (première : entité {feature}).</translation>
</message>
<message>
<source>There are over {limit} times to map. Give fewer as "Times to map" (TIMES), such as {first} to {last} by {step}.</source>
<translation>Il y a plus de {limit} temps à cartographier. Donnez-en moins dans « Temps à cartographier » (TIMES), par exemple {first} to {last} by {step}.</translation>
</message>
<message>
<source>{count} {count:time lies|times lie} outside the record, which runs from {first} to {last}. Estimates there fall back to the usual value of each place.</source>
<translation>{count} {count:moment est|moments sont} hors de la série, qui va de {first} à {last}. Les estimations y reviennent à la valeur habituelle de chaque lieu.</translation>
</message>
<message>
<source>{tested} of the {count} samples are tested. For {buffered} of them, the neighbours within up to {radius} are withheld too. Each is kriged from the samples all round it, whatever the search.</source>
<translation>{tested} des {count} échantillons sont testés. Pour {buffered} d'entre eux, les voisins jusqu'à {radius} sont aussi mis de côté. Chacun est krigé à partir des échantillons tout autour de lui, quelle que soit la recherche.</translation>
</message>
<message>
<source>{tested} of the {count} samples are tested. They are as far from each other as the map is from them, so each is withheld alone. It is kriged from the samples all round it, whatever the search.</source>
<translation>{tested} des {count} échantillons sont testés. Ils sont aussi éloignés les uns des autres que la carte l'est d'eux, donc chacun est retiré seul. Il est krigé à partir des échantillons qui l'entourent, quelle que soit la recherche.</translation>
</message>
<message>
<source>Leaving out one point of a line would understate the map's errors, so the samples are tested as far from the others as the map is.</source>
<translation>Retirer un seul point d'une ligne sous-estimerait les erreurs de la carte ; les échantillons sont donc testés aussi loin des autres que l'est la carte.</translation>
</message>
<message>
<source>Each fold withholds whole lines. That doubles the gaps, so the map is better than these scores.</source>
<translation>Chaque pli retire des lignes entières. Cela double les vides ; la carte est donc meilleure que ces scores.</translation>
</message>
<message>
<source>The lines are too few or too short to be withheld whole, so blocks of them are.</source>
<translation>Les lignes sont trop peu nombreuses ou trop courtes pour être retirées entières ; elles le sont donc par blocs.</translation>
</message>
<message>
<source>One station cannot be withheld, so gaps in time are tested.</source>
<translation>Une station seule ne peut pas être retirée, donc ce sont des lacunes dans le temps qui sont testées.</translation>
</message>
<message>
<source>With a time field, each station is withheld without its neighbours being so. For clustered stations, choose spatial blocks.</source>
<translation>Avec un champ de temps, chaque station est retirée sans ses voisines. Pour des stations groupées, choisissez les blocs spatiaux.</translation>
</message>
<message>
<source>Runs of {count} visits were withheld from one station at a time. That tells how well gaps in a record are filled. It flatters the map, whose cells have no record.</source>
<translation>Des suites de {count} visites ont été retirées d'une station à la fois. Cela dit si les lacunes d'une série sont bien comblées. Cela flatte la carte, dont les cellules n'ont pas de série.</translation>
</message>
<message>
<source>Test samples at a station tell how well gaps are filled, and those elsewhere how good the map is.</source>
<translation>Les échantillons de test situés à une station disent si les lacunes sont bien comblées, et les autres ce que vaut la carte.</translation>
</message>
<message>
<source>Whole stations were withheld, with all their times. That tells how good the map is at a place without a station. For how well gaps in a record are filled, choose gaps in time.</source>
<translation>Des stations entières ont été retirées, avec tous leurs temps. Cela dit ce que vaut la carte en un lieu sans station. Pour savoir si les lacunes d'une série sont bien comblées, choisissez les lacunes dans le temps.</translation>
</message>
<message>
<source>The thickness raster has no value in {count} {count:cell|cells}, which {count:adds|add} nothing to the volumes and masses.</source>
<translation>Le raster d'épaisseur n'a pas de valeur dans {count} {count:cellule|cellules}, qui {count:n'ajoute|n'ajoutent} rien aux volumes ni aux masses.</translation>
</message>
<message>
<source>The thickness raster "{name}" has values below 0, such as {value}. Correct them, or declare them as NoData.</source>
<translation>Le raster d'épaisseur « {name} » a des valeurs sous 0, comme {value}. Corrigez-les, ou déclarez-les NoData.</translation>
</message>
<message>
<source>{count} {count:zone holds|zones hold} no simulated cell, and so {count:has|have} no statistics.</source>
<translation>{count} {count:zone ne contient|zones ne contiennent} aucune cellule simulée, et {count:n'a|n'ont} donc pas de statistiques.</translation>
</message>
<message>
<source>{count} {count:zone reaches|zones reach} past the extent, the mask or the drift. The statistics are for the simulated part alone.</source>
<translation>{count} {count:zone dépasse|zones dépassent} l'emprise, le masque ou la dérive. Les statistiques ne valent que pour la partie simulée.</translation>
</message>
<message>
<source>Distance ({unit})</source>
<translation>Distance ({unit})</translation>
</message>
<message>
<source>Same time</source>
<translation>Même temps</translation>
</message>
<message>
<source>Same station</source>
<translation>Même station</translation>
</message>
<message>
<source>Time lag (days)</source>
<translation>Pas de temps (jours)</translation>
</message>
<message>
<source>Time lag</source>
<translation>Pas de temps</translation>
</message>
<message>
<source>95% interval</source>
<translation>Intervalle à 95 %</translation>
</message>
<message>
<source>Estimated</source>
<translation>Estimé</translation>
</message>
<message>
<source>Observed</source>
<translation>Observé</translation>
</message>
<message>
<source>Correlation</source>
<translation>Corrélation</translation>
</message>
<message>
<source>Vertical</source>
<translation>Verticale</translation>
</message>
<message>
<source>Horizontal</source>
<translation>Horizontale</translation>
</message>
<message>
<source>All directions</source>
<translation>Toutes les directions</translation>
</message>
<message>
<source>Azimuth {a}°</source>
<translation>Azimut {a}°</translation>
</message>
<message>
<source>{direction}, dip {dip}°</source>
<translation>{direction}, pendage {dip}°</translation>
</message>
<message>
<source>Averages need a model of the values themselves, without a transform.</source>
<translation>Les moyennes exigent un modèle des valeurs elles-mêmes, sans transformation.</translation>
</message>
<message>
<source>A nugget averages out of a polygon. Give a model with a range.</source>
<translation>Une pépite disparaît dans la moyenne d'un polygone. Donnez un modèle avec une portée.</translation>
</message>
<message>
<source>Area-to-point kriging</source>
<translation>Krigeage surface-point</translation>
</message>
<message>
<source>polygons,downscaling,disaggregation,deconvolution,averages,areal</source>
<translation>polygones,descente d'échelle,désagrégation,déconvolution,moyennes,surfacique</translation>
</message>
<message>
<source>Turns values that are averages over polygons into a smooth raster, with its variance.

Use it for rates by district, or for means by field or by coarse cell. The raster averages back to each polygon's value. Divide totals by their areas first, or for cases among people give the size field. Without a model, that of point values is derived from the averages, and the variance is calibrated on withheld polygons.</source>
<translation>Transforme des moyennes sur des polygones en un raster lisse, avec sa variance.

Utilisez-le pour des taux par district, ou des moyennes par parcelle ou par cellule grossière. Le raster redonne en moyenne la valeur de chaque polygone. Divisez d'abord les totaux par leurs surfaces ou, pour des cas parmi des personnes, donnez le champ d'effectif. Sans modèle, celui des valeurs ponctuelles est déduit des moyennes, et la variance est calibrée sur des polygones retirés.</translation>
</message>
<message>
<source>Polygons</source>
<translation>Polygones</translation>
</message>
<message>
<source>Each holds the average over its area.</source>
<translation>Chacun porte la moyenne sur sa surface.</translation>
</message>
<message>
<source>The average, as numbers or as text that holds numbers.</source>
<translation>La moyenne, en nombres ou en texte contenant des nombres.</translation>
</message>
<message>
<source>Point samples</source>
<translation>Échantillons ponctuels</translation>
</message>
<message>
<source>Measurements of the same variable at points. The map honours these too.</source>
<translation>Mesures de la même variable en des points. La carte les respecte aussi.</translation>
</message>
<message>
<source>Value field of the point samples</source>
<translation>Champ des valeurs des échantillons ponctuels</translation>
</message>
<message>
<source>Unset, the field that is named like the polygons' value field.</source>
<translation>À défaut, le champ qui porte le nom du champ des valeurs des polygones.</translation>
</message>
<message>
<source>Downscale a raster</source>
<translation>Affiner un raster</translation>
</message>
<message>
<source>disaggregation,area-to-point,resample,climate,coarse,sharpen,DEM</source>
<translation>désagrégation,descente d'échelle,surface-point,rééchantillonner,climat,grossier,MNT</translation>
</message>
<message>
<source>Turns a coarse raster into a fine one that follows a DEM or other drifts, with its variance.

Use it for a climate model's or a satellite's cells. Each is taken as the mean over its ground, and the fine cells average back to it. The map has the cells of the first drift, unless you give others. Without a drift it is a smooth surface.</source>
<translation>Transforme un raster grossier en un raster fin qui suit un MNT ou d'autres dérives, avec sa variance.

Utilisez-le pour les cellules d'un modèle climatique ou d'un satellite. Chacune est prise pour la moyenne de son terrain, et les cellules fines la redonnent en moyenne. La carte a les cellules de la première dérive, sauf si vous en donnez d'autres. Sans dérive, c'est une surface lisse.</translation>
</message>
<message>
<source>Coarse raster</source>
<translation>Raster grossier</translation>
</message>
<message>
<source>Each cell of its first band holds a mean.</source>
<translation>Chaque cellule de sa première bande contient une moyenne.</translation>
</message>
<message>
<source>The method is area-to-point kriging, which spreads each area's mean over it.</source>
<translation>La méthode est le krigeage surface-point, qui répartit la moyenne de chaque surface sur elle.</translation>
</message>
<message>
<source>Cokriging</source>
<translation>Cokrigeage</translation>
</message>
<message>
<source>secondary,covariate,cross-variogram,coregionalization,multivariate</source>
<translation>secondaire,covariable,variogramme croisé,corégionalisation,multivarié</translation>
</message>
<message>
<source>Maps a variable with the help of related ones that were sampled more densely.

Use it when a cheap measurement goes with a costly one. If the helper is a raster, use it as a drift in Kriging instead.

The model is fitted automatically. To type one, give the variable's, each secondary one's, then each pair's, with semicolons between: spherical(0.6, 900); spherical(0.5, 900); spherical(0.4, 900).</source>
<translation>Cartographie une variable à l'aide de variables liées, échantillonnées plus densément.

Utilisez-le quand une mesure bon marché varie avec une mesure coûteuse. Si la variable auxiliaire est un raster, utilisez-la plutôt comme dérive dans Krigeage.

Le modèle est ajusté automatiquement. Pour en saisir un, donnez celui de la variable, de chaque variable secondaire, puis de chaque paire, séparés par des points-virgules : spherical(0.6, 900); spherical(0.5, 900); spherical(0.4, 900).</translation>
</message>
<message>
<source>Secondary samples</source>
<translation>Échantillons secondaires</translation>
</message>
<message>
<source>Points at the same or other places. It may be the layer of the samples.</source>
<translation>Des points aux mêmes emplacements ou ailleurs. Ce peut être la couche des échantillons.</translation>
</message>
<message>
<source>Secondary fields</source>
<translation>Champs secondaires</translation>
</message>
<message>
<source>Up to 5 related variables. They take the same transform and trend, but no drift.</source>
<translation>Jusqu'à 5 variables liées. Elles prennent la même transformation et la même tendance, mais pas de dérive.</translation>
</message>
<message>
<source>Choose 1 to {limit} secondary fields.</source>
<translation>Choisissez de 1 à {limit} champs secondaires.</translation>
</message>
<message>
<source>Cokriging cannot keep repeated measurements. Average them.</source>
<translation>Le cokrigeage ne peut pas conserver les mesures répétées. Faites-en la moyenne.</translation>
</message>
<message>
<source>The method is cokriging, a weighted average of the nearby samples of it and of {others}.</source>
<translation>La méthode est le cokrigeage, une moyenne pondérée de ses échantillons proches et de ceux de {others}.</translation>
</message>
<message>
<source>"{name}" has values that the transform cannot take, so it is used as it is.</source>
<translation>« {name} » a des valeurs que la transformation n'accepte pas. Cette variable est donc utilisée telle quelle.</translation>
</message>
<message>
<source>The model was fitted to all variables together, by likelihood.</source>
<translation>Le modèle a été ajusté à toutes les variables ensemble, par vraisemblance.</translation>
</message>
<message>
<source>The secondary variables' averages are taken as their known means.</source>
<translation>Les moyennes des variables secondaires sont prises comme leurs moyennes connues.</translation>
</message>
<message>
<source>Under the model, "{first}" and "{second}" have a correlation of {correlation}.</source>
<translation>Selon le modèle, « {first} » et « {second} » ont une corrélation de {correlation}.</translation>
</message>
<message>
<source>Variables</source>
<translation>Variables</translation>
</message>
<message>
<source>Variograms and cross-variograms, with the model. Variables that share few places show their cross-covariance instead.</source>
<translation>Variogrammes simples et croisés, avec le modèle. Les variables qui ont peu d'emplacements communs montrent plutôt leur covariance croisée.</translation>
</message>
<message>
<source>Did the secondary variables help?</source>
<translation>Les variables secondaires ont-elles aidé ?</translation>
</message>
<message>
<source>Kriging alone</source>
<translation>Krigeage seul</translation>
</message>
<message>
<source>Cokriging where the secondary variables were measured</source>
<translation>Cokrigeage là où les variables secondaires ont été mesurées</translation>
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
<translation>Part dans l'intervalle à 95 %</translation>
</message>
<message>
<source>CRPS</source>
<translation>CRPS</translation>
</message>
<message>
<source>{count} samples were withheld, a tenth of all at a time. Secondary samples at their places were withheld too, since a cell of the map has none. The model has seen all samples, so the scores of cokriging are slightly optimistic. These tests use the model's own variance, without any calibration.</source>
<translation>{count} échantillons ont été retirés, un dixième du total à la fois. Les échantillons secondaires des mêmes lieux l'ont été aussi, car une cellule de la carte n'en a pas. Le modèle a vu tous les échantillons, ce qui flatte un peu le cokrigeage. Ces tests utilisent la variance du modèle, sans calibration.</translation>
</message>
<message>
<source>Thiessen, inverse distance or spline</source>
<translation>Thiessen, inverse de la distance ou spline</translation>
</message>
<message>
<source>IDW,Voronoi,nearest neighbour,thin-plate spline,interpolation,deterministic</source>
<translation>IDW,Voronoï,plus proche voisin,spline plaque mince,interpolation,déterministe</translation>
</message>
<message>
<source>Maps a variable without a model, and without an error.

Use it where a standard asks for one of these methods, or to compare with kriging. The mean of a Thiessen map within a mask is the area-weighted mean of the samples, as used for a catchment's rainfall.</source>
<translation>Cartographie une variable sans modèle, et sans estimer l'erreur.

Utilisez-le quand une norme impose l'une de ces méthodes, ou pour comparer au krigeage. La moyenne d'une carte de Thiessen dans un masque est la moyenne des échantillons pondérée par la surface, comme pour la pluie d'un bassin versant.</translation>
</message>
<message>
<source>Thiessen gives each cell its nearest sample. The spline is the smoothest surface through the samples, and can overshoot them.</source>
<translation>Thiessen donne à chaque cellule son échantillon le plus proche. La spline est la surface la plus lisse passant par les échantillons, et peut dépasser leurs valeurs.</translation>
</message>
<message>
<source>Power</source>
<translation>Puissance</translation>
</message>
<message>
<source>For inverse distance: higher favours the nearest.</source>
<translation>Pour l'inverse de la distance : une valeur élevée favorise les plus proches.</translation>
</message>
<message>
<source>The interpolated map.</source>
<translation>La carte interpolée.</translation>
</message>
<message>
<source>Thiessen polygons</source>
<translation>Polygones de Thiessen</translation>
</message>
<message>
<source>Each sample's part of the map or the mask, with its area and its share of the whole as its weight.</source>
<translation>La part de la carte ou du masque de chaque échantillon, avec son aire et, pour poids, sa part du tout.</translation>
</message>
<message>
<source>Area-weighted mean</source>
<translation>Moyenne pondérée par la surface</translation>
</message>
<message>
<source>A spline cannot pass through repeated measurements. Average them.</source>
<translation>Une spline ne peut pas passer par des mesures répétées. Faites-en la moyenne.</translation>
</message>
<message>
<source>Method: {name}.</source>
<translation>Méthode : {name}.</translation>
</message>
<message>
<source>Each cell uses its nearest {count} samples.</source>
<translation>Chaque cellule utilise ses {count} échantillons les plus proches.</translation>
</message>
<message>
<source>The area-weighted mean of the map is {mean}.</source>
<translation>La moyenne de la carte, pondérée par la surface, est {mean}.</translation>
</message>
<message>
<source>{count} {count:sample is|samples are} nearest to no part of the map, and {count:gets|get} no polygon.</source>
<translation>{count} {count:échantillon n'est le plus proche|échantillons ne sont les plus proches} d'aucune partie de la carte, et {count:n'a|n'ont} pas de polygone.</translation>
</message>
<message>
<source>{name} Thiessen polygons</source>
<translation>Polygones de Thiessen de {name}</translation>
</message>
<message>
<source>The method is {name}, which states no error. Compare methods tests it against kriging.</source>
<translation>La méthode est {name}, qui ne donne pas d'erreur. Comparer les méthodes la confronte au krigeage.</translation>
</message>
<message>
<source>The Thiessen polygons could not be built. Some samples may nearly coincide: merge those, or skip this output.</source>
<translation>Les polygones de Thiessen n'ont pas pu être construits. Des échantillons sont peut-être presque confondus : fusionnez-les, ou ignorez cette sortie.</translation>
</message>
<message>
<source>The map is too large for Thiessen polygons in one projection. Give a smaller extent, or skip this output.</source>
<translation>La carte est trop grande pour des polygones de Thiessen dans une seule projection. Donnez une emprise plus petite, ou ignorez cette sortie.</translation>
</message>
<message>
<source>Each sample stands for the ground that is nearest to it. Weighted by those areas, the mean of the {count} {count:sample|samples} is {mean}.</source>
<translation>Chaque échantillon représente le terrain dont il est le plus proche. Pondérée par ces aires, la moyenne des {count} échantillons est de {mean}.</translation>
</message>
<message>
<source>The polygons, each with its share of the area if they are few.</source>
<translation>Les polygones, chacun avec sa part de l'aire s'ils sont peu nombreux.</translation>
</message>
<message>
<source>Areas are in {unit} squared.</source>
<translation>Les aires sont en {unit} au carré.</translation>
</message>
<message>
<source>Area</source>
<translation>Surface</translation>
</message>
<message>
<source>Weight</source>
<translation>Poids</translation>
</message>
<message>
<source>Factorial kriging</source>
<translation>Krigeage factoriel</translation>
</message>
<message>
<source>components,filter,scales,nested,regional,local,anomaly,background</source>
<translation>composantes,filtre,échelles,gigogne,régional,local,anomalie,fond</translation>
</message>
<message>
<source>Splits a kriged map into the mean and a component for each structure of the model.

Use it to tell local anomalies from the regional background. The bands add up to the kriging estimate. Without a model, a nugget, a short range and a long range are fitted. The nugget's component is 0 except at the samples.</source>
<translation>Décompose une carte krigée en la moyenne et une composante par structure du modèle.

Utilisez-le pour distinguer les anomalies locales du fond régional. La somme des bandes donne l'estimation par krigeage. Sans modèle, une pépite, une courte portée et une longue portée sont ajustées. La composante de la pépite vaut 0, sauf aux échantillons.</translation>
</message>
<message>
<source>Components</source>
<translation>Composantes</translation>
</message>
<message>
<source>The mean, then a band for each structure.</source>
<translation>La moyenne, puis une bande par structure.</translation>
</message>
<message>
<source>The components are of the transformed values, and add up to those.</source>
<translation>Les composantes sont celles des valeurs transformées, dont elles font la somme.</translation>
</message>
<message>
<source>{name} components</source>
<translation>Composantes de {name}</translation>
</message>
<message>
<source>The estimate is split into the mean and {count} {count:component|components}, each of one scale.</source>
<translation>L'estimation est séparée en la moyenne et {count} {count:composante|composantes}, chacune d'une seule échelle.</translation>
</message>
<message>
<source>Indicator kriging</source>
<translation>Krigeage d'indicatrices</translation>
</message>
<message>
<source>probability,threshold,exceedance,classes,categories,soil type,facies</source>
<translation>probabilité,seuil,dépassement,classes,catégories,type de sol,faciès</translation>
</message>
<message>
<source>Maps the probability of exceeding each threshold, or of belonging to each class.

Use it for categories such as soil types, or for values that no transform makes normal, such as many below a detection limit. Without thresholds, each distinct value of the field is a class. Each threshold or class gets its own automatic model, unless you give one for all.</source>
<translation>Cartographie la probabilité de dépasser chaque seuil, ou d'appartenir à chaque classe.

Utilisez-le pour des catégories comme les types de sol, ou pour des valeurs qu'aucune transformation ne rend normales, par exemple si beaucoup sont sous une limite de détection. Sans seuils, chaque valeur distincte du champ est une classe. Chaque seuil ou classe reçoit son propre modèle automatique, sauf si vous en donnez un pour tous.</translation>
</message>
<message>
<source>Thresholds</source>
<translation>Seuils</translation>
</message>
<message>
<source>Such as 200,500,1000. Unset, the field holds classes.</source>
<translation>Par exemple 200,500,1000. Sans seuils, le champ contient des classes.</translation>
</message>
<message>
<source>A band for each threshold or class.</source>
<translation>Une bande par seuil ou par classe.</translation>
</message>
<message>
<source>Likeliest class</source>
<translation>Classe la plus probable</translation>
</message>
<message>
<source>The number of the likeliest class, from 1. With thresholds, the classes are the intervals below, between and above them.</source>
<translation>Le numéro de la classe la plus probable, à partir de 1. Avec des seuils, les classes sont les intervalles en dessous, entre eux et au-dessus.</translation>
</message>
<message>
<source>{name} probability</source>
<translation>Probabilité de {name}</translation>
</message>
<message>
<source>{name} likeliest class</source>
<translation>Classe la plus probable de {name}</translation>
</message>
<message>
<source>The commonest class is "{name}", with about {share} of the map.</source>
<translation>La classe la plus fréquente est « {name} », avec environ {share} de la carte.</translation>
</message>
<message>
<source>About {share} of the map exceeds {threshold}.</source>
<translation>Environ {share} de la carte dépasse {threshold}.</translation>
</message>
<message>
<source>Band</source>
<translation>Bande</translation>
</message>
<message>
<source>Share of the samples</source>
<translation>Part des échantillons</translation>
</message>
<message>
<source>Share of the map</source>
<translation>Part de la carte</translation>
</message>
<message>
<source>Indicators know only on which side of a threshold each sample lies. By the model of Kriging and Totals, which uses the values themselves, it is {share}.</source>
<translation>Les indicatrices savent seulement de quel côté d'un seuil est chaque échantillon. Selon le modèle de Krigeage et de Totaux, qui utilise les valeurs elles-mêmes, c'est {share}.</translation>
</message>
<message>
<source>Beside Kriging</source>
<translation>Face à Krigeage</translation>
</message>
<message>
<source>Share of the map over it</source>
<translation>Part de la carte au-dessus</translation>
</message>
<message>
<source>The same by Kriging</source>
<translation>La même selon Krigeage</translation>
</message>
<message>
<source>Kriging</source>
<translation>Krigeage</translation>
</message>
<message>
<source>ordinary kriging,simple kriging,universal kriging,external drift,regression kriging,block kriging,DEM,interpolation,raster,surface,variance,probability</source>
<translation>krigeage ordinaire,krigeage simple,krigeage universel,dérive externe,régression-krigeage,krigeage de bloc,MNT,interpolation,raster,surface,variance,probabilité</translation>
</message>
<message>
<source>Maps a variable from samples, with the error of every cell.

Choose the samples and a field, and run: the model and any transform are chosen automatically, and the error is calibrated on withheld samples. Add a drift raster if the variable follows one, as temperature follows a DEM.

It is ordinary kriging by default, simple kriging with a known mean, universal kriging with a trend, and kriging with external drift with a drift raster.</source>
<translation>Cartographie une variable à partir d'échantillons, avec l'erreur de chaque cellule.

Choisissez les échantillons et un champ, puis lancez : le modèle et une éventuelle transformation sont choisis automatiquement, et l'erreur est calibrée sur des échantillons mis de côté. Ajoutez un raster de dérive si la variable en suit un, comme la température suit un MNT.

C'est un krigeage ordinaire par défaut, un krigeage simple avec une moyenne connue, un krigeage universel avec une tendance, et un krigeage avec dérive externe avec un raster de dérive.</translation>
</message>
<message>
<source>Kriging of change</source>
<translation>Krigeage du changement</translation>
</message>
<message>
<source>difference,before,after,campaigns,dates,rise,fall,drawdown,monitoring,paired</source>
<translation>différence,avant,après,campagnes,dates,hausse,baisse,rabattement,suivi,apparié</translation>
</message>
<message>
<source>Maps the change between two campaigns or dates, with its error and the probability of a rise.

Use it instead of subtracting two maps, which overstates the error. Give two fields, two layers, or a time field and two dates. Places that were sampled only once count too. A model, trend or known mean that you give is that of the change.</source>
<translation>Cartographie le changement entre deux campagnes ou deux dates, avec son erreur et la probabilité d'une hausse.

Utilisez-le plutôt que de soustraire deux cartes, ce qui exagère l'erreur. Donnez deux champs, deux couches, ou un champ de temps et deux dates. Les lieux échantillonnés une seule fois comptent aussi. Un modèle, une tendance ou une moyenne connue que vous donnez est celui du changement.</translation>
</message>
<message>
<source>Later samples</source>
<translation>Échantillons ultérieurs</translation>
</message>
<message>
<source>The second campaign, at the same or other places. Unset, the first layer holds both.</source>
<translation>La seconde campagne, aux mêmes lieux ou ailleurs. Non définie, la première couche contient les deux.</translation>
</message>
<message>
<source>Later value field</source>
<translation>Champ de valeur ultérieur</translation>
</message>
<message>
<source>Unset, it has the name of the value field. To pick another field of the first layer here, choose that layer as the later samples too.</source>
<translation>Non défini, il a le nom du champ de valeur. Pour choisir ici un autre champ de la première couche, choisissez aussi cette couche comme échantillons ultérieurs.</translation>
</message>
<message>
<source>With a time field: a time such as 2021-03-04, which takes the round of visits about then, or a period such as 2021-03-01 to 2021-05-31. Unset, the first time.</source>
<translation>Avec un champ de temps : un moment comme 2021-03-04, qui prend la tournée de visites d'alors, ou une période comme 2021-03-01 to 2021-05-31. Non défini, le premier moment.</translation>
</message>
<message>
<source>The later time or period. Unset, the last time.</source>
<translation>Le moment ou la période ultérieure. Non défini, le dernier moment.</translation>
</message>
<message>
<source>Change</source>
<translation>Changement</translation>
</message>
<message>
<source>Later less earlier, in the data's units.</source>
<translation>Après moins avant, dans l'unité des données.</translation>
</message>
<message>
<source>The expected squared error of each cell's change.</source>
<translation>L'erreur quadratique attendue du changement de chaque cellule.</translation>
</message>
<message>
<source>Probability of a rise</source>
<translation>Probabilité d'une hausse</translation>
</message>
<message>
<source>Near 1 where the variable has surely risen, and near 0 where it surely has not.</source>
<translation>Proche de 1 là où la variable a sûrement monté, et de 0 là où ce n'est sûrement pas le cas.</translation>
</message>
<message>
<source>Give either the later values, as a field or a layer, or a time field with the times before and after.</source>
<translation>Donnez soit les valeurs ultérieures, en champ ou en couche, soit un champ de temps avec les moments avant et après.</translation>
</message>
<message>
<source>A change takes no value on the outline. Leave it unset.</source>
<translation>Un changement ne prend pas de valeur sur le contour. Laissez-la vide.</translation>
</message>
<message>
<source>Change: {name}</source>
<translation>Changement : {name}</translation>
</message>
<message>
<source>Variance of the change: {name}</source>
<translation>Variance du changement : {name}</translation>
</message>
<message>
<source>Probability of a rise: {name}</source>
<translation>Probabilité d'une hausse : {name}</translation>
</message>
<message>
<source>From {before} to {after}, {name} changed by {signed} on average, which is within the margin of error of ± {margin}.</source>
<translation>De {before} à {after}, {name} a varié de {signed} en moyenne, ce qui est dans la marge d'erreur de ± {margin}.</translation>
</message>
<message>
<source>From {before} to {after}, {name} rose by {size} on average, give or take {margin}.</source>
<translation>De {before} à {after}, {name} a monté de {size} en moyenne, à {margin} près.</translation>
</message>
<message>
<source>From {before} to {after}, {name} fell by {size} on average, give or take {margin}.</source>
<translation>De {before} à {after}, {name} a baissé de {size} en moyenne, à {margin} près.</translation>
</message>
<message>
<source>the value</source>
<translation>la valeur</translation>
</message>
<message>
<source>It clearly rose on {risen} of the mapped area, and clearly fell on {fallen}. Clearly means with a probability of 95% or more, and the margin holds nine times in ten.</source>
<translation>La hausse est nette sur {risen} de la surface cartographiée, et la baisse sur {fallen}. Nette veut dire avec une probabilité de 95 % ou plus, et la marge tient neuf fois sur dix.</translation>
</message>
<message>
<source>From place to place, the change runs {span}.</source>
<translation>Selon le lieu, le changement va {span}.</translation>
</message>
<message>
<source>Kriging to features</source>
<translation>Krigeage sur des entités</translation>
</message>
<message>
<source>ordinary kriging,points,polygons,block kriging,areal mean,catchment,DEM</source>
<translation>krigeage ordinaire,points,polygones,krigeage de bloc,moyenne surfacique,bassin versant,MNT</translation>
</message>
<message>
<source>Estimates a variable at points, or its mean over lines or polygons, with the variance.

Use it for sites without a measurement, or for the mean of a parcel or catchment. The targets keep their fields, and gain estimate and variance.</source>
<translation>Estime une variable en des points, ou sa moyenne sur des lignes ou des polygones, avec la variance.

Utilisez-le pour des sites sans mesure, ou pour la moyenne d'une parcelle ou d'un bassin. Les cibles gardent leurs champs, et gagnent estimate et variance.</translation>
</message>
<message>
<source>Targets</source>
<translation>Cibles</translation>
</message>
<message>
<source>Points, lines or polygons. Without drift rasters, they need fields named as the samples' drift fields. With a time field, they need that too.</source>
<translation>Des points, des lignes ou des polygones. Sans rasters de dérive, il leur faut des champs nommés comme les champs de dérive des échantillons. Avec un champ de temps, il leur faut aussi celui-là.</translation>
</message>
<message>
<source>Adds the field exceedance: the probability of being above it.</source>
<translation>Ajoute le champ exceedance : la probabilité de le dépasser.</translation>
</message>
<message>
<source>Up to 100 probabilities. 0.05,0.5,0.975 adds the fields q5, q50 and q97_5.</source>
<translation>Jusqu'à 100 probabilités. 0.05,0.5,0.975 ajoute les champs q5, q50 et q97_5.</translation>
</message>
<message>
<source>Estimates</source>
<translation>Estimations</translation>
</message>
<message>
<source>The targets with their estimates.</source>
<translation>Les cibles, avec leurs estimations.</translation>
</message>
<message>
<source>Give at most {limit} quantiles.</source>
<translation>Donnez au plus {limit} quantiles.</translation>
</message>
<message>
<source>That is the error at a single place. A mean's is smaller.</source>
<translation>C'est l'erreur en un seul lieu. Celle d'une moyenne est plus faible.</translation>
</message>
<message>
<source>Kriging of many fields</source>
<translation>Krigeage de plusieurs champs</translation>
</message>
<message>
<source>batch,multiple,columns,bands,composition,compositional,texture,sand,silt,clay,elements,surfaces,horizons,formation tops,stratigraphy</source>
<translation>lot,plusieurs,colonnes,bandes,composition,compositionnel,texture,sable,limon,argile,éléments,surfaces,horizons,toits de formation,stratigraphie</translation>
</message>
<message>
<source>Maps several fields on one grid, with a band for each.

Use it for the many elements of a survey. Each field gets its own automatic model, from the samples that have a value in it. For the parts of a whole, such as sand, silt and clay, give their total: the maps then add up to it in every cell. Formation tops and other ordered surfaces never cross.</source>
<translation>Cartographie plusieurs champs sur une même grille, avec une bande pour chacun.

Utilisez-le pour les nombreux éléments d'un levé. Chaque champ a son propre modèle automatique, tiré des échantillons qui y ont une valeur. Pour les parties d'un tout, comme sable, limon et argile, donnez leur total : les cartes le respectent alors dans chaque cellule. Les toits de formations et autres surfaces ordonnées ne se croisent jamais.</translation>
</message>
<message>
<source>Total of the parts</source>
<translation>Total des parties</translation>
</message>
<message>
<source>If the fields are the parts of a whole: what they add up to, such as 100.</source>
<translation>Si les champs sont les parties d'un tout : leur somme, par exemple 100.</translation>
</message>
<message>
<source>Surfaces that never cross</source>
<translation>Surfaces qui ne se croisent jamais</translation>
</message>
<message>
<source>The fields are heights or depths of surfaces, from the top down. Deep ones then borrow from those above. Write a surface below a hole's end as &lt;120, or as a depth &gt;35.</source>
<translation>Les champs sont des altitudes ou des profondeurs de surfaces, de haut en bas. Les profondes s'appuient alors sur celles du dessus. Écrivez une surface sous le fond d'un sondage &lt;120, ou en profondeur &gt;35.</translation>
</message>
<message>
<source>Probabilities such as 0.1,0.9. Unset, a quantile output has 0.05,0.5,0.95.</source>
<translation>Des probabilités comme 0.1,0.9. Non définies, une sortie de quantiles a 0.05,0.5,0.95.</translation>
</message>
<message>
<source>How many sets of the fields the output of that name has.</source>
<translation>Le nombre de jeux de champs dans la sortie de ce nom.</translation>
</message>
<message>
<source>A band for each field, in its own units.</source>
<translation>Une bande par champ, dans ses propres unités.</translation>
</message>
<message>
<source>Variances</source>
<translation>Variances</translation>
</message>
<message>
<source>The expected squared error of each band's estimates.</source>
<translation>L'erreur quadratique attendue des estimations de chaque bande.</translation>
</message>
<message>
<source>All fields at one quantile, and then at the next.</source>
<translation>Tous les champs à un quantile, puis au suivant.</translation>
</message>
<message>
<source>Equally likely sets of the fields. Unless ordered, they are drawn independently.</source>
<translation>Des jeux équiprobables des champs. S'ils ne sont pas ordonnés, ils sont tirés indépendamment.</translation>
</message>
<message>
<source>Choose from 1 to {limit} value fields.</source>
<translation>Choisissez de 1 à {limit} champs de valeur.</translation>
</message>
<message>
<source>Ordered surfaces have no total, no cycle and no size field. Leave those unset.</source>
<translation>Des surfaces ordonnées n'ont ni total, ni cycle, ni champ d'effectif. Laissez-les vides.</translation>
</message>
<message>
<source>The surfaces never cross, as each is kriged from the one before it.</source>
<translation>Les surfaces ne se croisent jamais, car chacune est krigée à partir de la précédente.</translation>
</message>
<message>
<source>Quantiles and realizations would miss the total. Skip them.</source>
<translation>Les quantiles et les réalisations ne donneraient pas le total. Ignorez-les.</translation>
</message>
<message>
<source>Here realizations have at most {limit} bands, no blocks and no cycle. Ask for fewer, or use Gaussian simulation.</source>
<translation>Ici les réalisations ont au plus {limit} bandes, sans blocs ni cycle. Demandez-en moins, ou utilisez Simulation gaussienne.</translation>
</message>
<message>
<source>A total must be above 0, and needs at least two parts. Correct it, or leave it unset.</source>
<translation>Un total doit dépasser 0, et demande au moins deux parties. Corrigez-le, ou laissez-le vide.</translation>
</message>
<message>
<source>The parts of a total cannot all have one value on the outline. Leave that value unset.</source>
<translation>Les parts d'un total ne peuvent pas toutes avoir la même valeur sur le contour. Laissez cette valeur vide.</translation>
</message>
<message>
<source>The parts of a total are no directions, and have no mean in common. Leave the cycle and the known mean unset.</source>
<translation>Les parties d'un total ne sont pas des directions, et n'ont pas de moyenne commune. Laissez vides le cycle et la moyenne connue.</translation>
</message>
<message>
<source>The parts of a total lie between 0 and that total, and take no other bounds. Leave the bounds unset.</source>
<translation>Les parties d'un total sont entre 0 et ce total, et n'acceptent pas d'autres bornes. Laissez les bornes vides.</translation>
</message>
<message>
<source>The given model serves every field. Unless they vary alike, leave it unset, so that each gets its own.</source>
<translation>Le modèle donné sert à tous les champs. À moins qu'ils varient de même, laissez-le vide, pour que chacun ait le sien.</translation>
</message>
<message>
<source>Field "{name}" is applied to every value field. If it belongs to one of them, map that one on its own.</source>
<translation>Le champ "{name}" s'applique à tous les champs de valeur. S'il n'en concerne qu'un, cartographiez celui-ci à part.</translation>
</message>
<message>
<source>realization {number}</source>
<translation>réalisation {number}</translation>
</message>
<message>
<source>{name}: {text}</source>
<translation>{name} : {text}</translation>
</message>
<message>
<source>The samples of "{first}" and "{second}" lie in different classes. Map those fields one at a time, with the same grid.</source>
<translation>Les échantillons de "{first}" et "{second}" sont dans des classes différentes. Cartographiez ces champs un par un, avec la même grille.</translation>
</message>
<message>
<source>The parts add up to the total in every cell. Kriged on their own, they missed it by {mean} on average and by {most} at most. That was shared out by their variances.</source>
<translation>Les parties donnent le total dans chaque cellule. Krigées séparément, elles s'en écartaient de {mean} en moyenne et de {most} au plus. Cet écart a été réparti selon leurs variances.</translation>
</message>
<message>
<source>Kriging of the mean</source>
<translation>Krigeage de la moyenne</translation>
</message>
<message>
<source>coefficients,lapse rate,drift,trend,regression,DEM,least squares</source>
<translation>coefficients,gradient altitudinal,dérive,tendance,régression,MNT,moindres carrés</translation>
</message>
<message>
<source>Estimates the mean, and the coefficients of the trend and drift, with their variances.

Use it for a regional mean that clusters do not bias, or for a lapse rate with an honest error. The coefficient raster fits them again to each cell's nearest samples, and shows how they change from place to place.</source>
<translation>Estime la moyenne, et les coefficients de la tendance et de la dérive, avec leurs variances.

Utilisez-le pour une moyenne régionale non biaisée par les grappes, ou pour un gradient altitudinal avec une erreur réaliste. Le raster des coefficients les réajuste aux échantillons les plus proches de chaque cellule, et montre comment ils varient d'un lieu à l'autre.</translation>
</message>
<message>
<source>Coefficients</source>
<translation>Coefficients</translation>
</message>
<message>
<source>One row for each term of the mean.</source>
<translation>Une ligne par terme de la moyenne.</translation>
</message>
<message>
<source>Local coefficients</source>
<translation>Coefficients locaux</translation>
</message>
<message>
<source>One band for each term, from each cell's nearest samples.</source>
<translation>Une bande par terme, d'après les échantillons les plus proches de chaque cellule.</translation>
</message>
<message>
<source>Standard errors of the local coefficients</source>
<translation>Erreurs types des coefficients locaux</translation>
</message>
<message>
<source>One band for each term.</source>
<translation>Une bande par terme.</translation>
</message>
<message>
<source>With a known mean there is nothing to estimate. Leave it unset.</source>
<translation>Avec une moyenne connue, il n'y a rien à estimer. Laissez-la vide.</translation>
</message>
<message>
<source>The effects of classes and of many bands come from all samples together, so they have no map. Leave the rasters of coefficients and errors unset.</source>
<translation>Les effets des classes et de nombreuses bandes viennent de tous les échantillons à la fois, et n'ont donc pas de carte. Laissez vides les rasters des coefficients et des erreurs.</translation>
</message>
<message>
<source>Patches share their coefficients, so the nearest without seams are used.</source>
<translation>Les voisinages partagés ont les mêmes coefficients ; les plus proches sans discontinuités sont donc utilisés.</translation>
</message>
<message>
<source>the mean</source>
<translation>la moyenne</translation>
</message>
<message>
<source>{name} coefficients</source>
<translation>Coefficients de {name}</translation>
</message>
<message>
<source>From all samples the coefficients are the same in every cell.</source>
<translation>Avec tous les échantillons, les coefficients sont les mêmes dans chaque cellule.</translation>
</message>
<message>
<source>{name} standard errors</source>
<translation>Erreurs types de {name}</translation>
</message>
<message>
<source>The mean of "{name}" is {value}, with a standard error of {error}.</source>
<translation>La moyenne de « {name} » est de {value}, avec une erreur type de {error}.</translation>
</message>
<message>
<source>The term "{term}" is {value}, with a standard error of {error}.</source>
<translation>Le terme « {term} » vaut {value}, avec une erreur type de {error}.</translation>
</message>
<message>
<source>The method is kriging of the mean, in which samples that lie close count less.</source>
<translation>La méthode est le krigeage de la moyenne, où les échantillons proches entre eux comptent moins.</translation>
</message>
<message>
<source>Kriging over time</source>
<translation>Krigeage dans le temps</translation>
</message>
<message>
<source>space-time,spatio-temporal,time series,stations,daily,gap filling,dates,animation,NetCDF</source>
<translation>espace-temps,spatio-temporel,série temporelle,stations,journalier,comblement de lacunes,dates,animation,NetCDF</translation>
</message>
<message>
<source>Maps station records for every date, and fills their gaps.

Give a value field and a time field, or else one field for each time. One model is fitted to all dates, so a thin day borrows from the days round it, and from what each station usually shows. The maps share one grid and one colour scale, with a band for each time.</source>
<translation>Cartographie des séries de stations pour chaque date, et comble leurs lacunes.

Donnez un champ de valeur et un champ de temps, ou bien un champ par temps. Un seul modèle est ajusté sur toutes les dates, si bien qu'un jour pauvre en données s'appuie sur les jours voisins et sur ce que chaque station montre d'habitude. Les cartes partagent une grille et une échelle de couleurs, avec une bande par temps.</translation>
</message>
<message>
<source>Or: one field for each time</source>
<translation>Ou bien : un champ par temps</translation>
</message>
<message>
<source>For a table with a row for each station. The times are the dates or numbers in the fields' names, such as t2021_03_04 or rain1990.</source>
<translation>Pour une table à une ligne par station. Les temps sont les dates ou les nombres dans les noms des champs, tels que t2021_03_04 ou rain1990.</translation>
</message>
<message>
<source>A band for each time, in the data's units.</source>
<translation>Une bande par temps, dans l'unité des données.</translation>
</message>
<message>
<source>Stations with their gaps filled</source>
<translation>Stations aux lacunes comblées</translation>
</message>
<message>
<source>A point for each station and mapped time. The field estimated is 1 where the value was not measured.</source>
<translation>Un point par station et par temps cartographié. Le champ estimated vaut 1 là où la valeur n'a pas été mesurée.</translation>
</message>
<message>
<source>Give either a value field and a time field, or one field for each time.</source>
<translation>Donnez soit un champ de valeur et un champ de temps, soit un champ par temps.</translation>
</message>
<message>
<source>The filled table would have over {limit} rows. Give fewer times, or skip it.</source>
<translation>La table comblée aurait plus de {limit} lignes. Donnez moins de temps, ou ignorez-la.</translation>
</message>
<message>
<source>The filled table has {rows} {rows:row|rows}, of which {count} {count:is|are} estimated.</source>
<translation>La table comblée a {rows} lignes, dont {count} sont estimées.</translation>
</message>
<message>
<source>The drift changes within a station, so its gaps take the station's mean drift.</source>
<translation>La dérive change au sein d'une station, donc ses lacunes prennent la dérive moyenne de la station.</translation>
</message>
<message>
<source>{name} with gaps filled</source>
<translation>{name} aux lacunes comblées</translation>
</message>
<message>
<source>Left: the samples among the barriers. Right: the distance that the model sees, from the cross to every place.</source>
<translation>À gauche : les échantillons parmi les barrières. À droite : la distance que voit le modèle, de la croix à chaque point.</translation>
</message>
<message>
<source>The samples cannot tell if barriers help.</source>
<translation>Les échantillons ne permettent pas de dire si les barrières aident.</translation>
</message>
<message>
<source>Samples given less weight</source>
<translation>Échantillons de moindre poids</translation>
</message>
<message>
<source>Neighbours' value</source>
<translation>Valeur des voisins</translation>
</message>
<message>
<source>Offsets</source>
<translation>Décalages</translation>
</message>
<message>
<source>An offset is how much too high the readings are.</source>
<translation>Un décalage est ce que les mesures ont en trop.</translation>
</message>
<message>
<source>From feature {id}</source>
<translation>Depuis l'entité {id}</translation>
</message>
<message>
<source>Source</source>
<translation>Source</translation>
</message>
<message>
<source>Offset</source>
<translation>Décalage</translation>
</message>
<message>
<source>Standard error</source>
<translation>Erreur type</translation>
</message>
<message>
<source>Vertical coordinate</source>
<translation>Coordonnée verticale</translation>
</message>
<message>
<source>Effects of the drifts</source>
<translation>Effets des dérives</translation>
</message>
<message>
<source>Lowest typical value</source>
<translation>Valeur typique la plus basse</translation>
</message>
<message>
<source>Highest typical value</source>
<translation>Valeur typique la plus haute</translation>
</message>
<message>
<source>Rise of the error without it</source>
<translation>Hausse de l'erreur sans elle</translation>
</message>
<message>
<source>The typical value at each level of a drift, averaged over the places and the other drifts. The band holds the effect with a probability of 95%.</source>
<translation>La valeur typique à chaque niveau d'une dérive, en moyenne sur les lieux et les autres dérives. La bande contient l'effet avec une probabilité de 95 %.</translation>
</message>
<message>
<source>The slope of the most valuable drift at the samples' places, over the middle four fifths of its values.</source>
<translation>La pente de la dérive la plus utile aux lieux des échantillons, sur les quatre cinquièmes centraux de ses valeurs.</translation>
</message>
<message>
<source>{name} per unit of {drift}</source>
<translation>{name} par unité de {drift}</translation>
</message>
<message>
<source>Effects of classes</source>
<translation>Effets des classes</translation>
</message>
<message>
<source>How far each class of "{name}" lies above the average of the samples, on the scale of the model. A class with few samples is drawn towards the others.</source>
<translation>De combien chaque classe de « {name} » dépasse la moyenne des échantillons, à l'échelle du modèle. Une classe qui a peu d'échantillons est rapprochée des autres.</translation>
</message>
<message>
<source>Class</source>
<translation>Classe</translation>
</message>
<message>
<source>Effect</source>
<translation>Effet</translation>
</message>
<message>
<source>Any other</source>
<translation>Toute autre</translation>
</message>
<message>
<source>Chance that it matters</source>
<translation>Probabilité qu'elle compte</translation>
</message>
<message>
<source>Coefficient</source>
<translation>Coefficient</translation>
</message>
<message>
<source>Nearly equal to</source>
<translation>Presque égale à</translation>
</message>
<message>
<source>The effect is that of one standard deviation of the band, on the scale of the model. Bands that are nearly equal share one chance, and split their effect.</source>
<translation>L'effet est celui d'un écart type de la bande, à l'échelle du modèle. Les bandes presque égales ont une même probabilité et se partagent leur effet.</translation>
</message>
<message>
<source>{count} {count:field is|fields are} mapped by kriging, with a band for each: {names}.</source>
<translation>{count} {count:champ est cartographié|champs sont cartographiés} par krigeage, avec une bande pour chacun : {names}.</translation>
</message>
<message>
<source>Fields</source>
<translation>Champs</translation>
</message>
<message>
<source>Field</source>
<translation>Champ</translation>
</message>
<message>
<source>Censored</source>
<translation>Censurées</translation>
</message>
<message>
<source>Least estimate</source>
<translation>Plus petite estimation</translation>
</message>
<message>
<source>Greatest estimate</source>
<translation>Plus grande estimation</translation>
</message>
<message>
<source>Typical error</source>
<translation>Erreur typique</translation>
</message>
<message>
<source>The typical error is the RMSE of withheld samples.</source>
<translation>L'erreur typique est la RMSE des échantillons retirés.</translation>
</message>
<message>
<source>Maps and models</source>
<translation>Cartes et modèles</translation>
</message>
<message>
<source>The map shows directions, on a cycle of {length}.</source>
<translation>La carte montre des directions, sur un cycle de {length}.</translation>
</message>
<message>
<source>The estimates run {span}.</source>
<translation>Les estimations vont {span}.</translation>
</message>
<message>
<source>The average of {map} is {mean}.</source>
<translation>La moyenne de {map} est de {mean}.</translation>
</message>
<message>
<source>About {expected}% of {map} is expected to exceed the threshold of {threshold}. With a probability of at least 90%, {above}% is above it and {below}% below.</source>
<translation>Environ {expected} % de {map} devrait dépasser le seuil de {threshold}. Avec une probabilité d'au moins 90 %, {above} % est au-dessus et {below} % en dessous.</translation>
</message>
<message>
<source>Each cell has its own error. Its standard deviation is typically {typical}, and at most {most}.</source>
<translation>Chaque cellule a sa propre erreur. Son écart-type est typiquement de {typical}, et au plus de {most}.</translation>
</message>
<message>
<source>the map</source>
<translation>la carte</translation>
</message>
<message>
<source>the map for {band}</source>
<translation>la carte pour {band}</translation>
</message>
<message>
<source>More maps</source>
<translation>Autres cartes</translation>
</message>
<message>
<source>Dots are the samples.</source>
<translation>Les points sont les échantillons.</translation>
</message>
<message>
<source>The mapped part of the domain has an area of {area} ({unit} squared). Over it, the mean of {name} is {mean}, and the integral is {integral}.</source>
<translation>La partie cartographiée du domaine a une surface de {area} ({unit} au carré). La moyenne de {name} y est de {mean}, et l'intégrale de {integral}.</translation>
</message>
<message>
<source>The model has no sill: values grow less alike at every distance.</source>
<translation>Le modèle n'a pas de palier : les valeurs diffèrent toujours plus avec la distance.</translation>
</message>
<message>
<source>The model is a pure nugget: near values are no more alike than distant ones.</source>
<translation>Le modèle est une pépite pure : les valeurs proches ne se ressemblent pas plus que les valeurs éloignées.</translation>
</message>
<message>
<source>Values grow less alike over the whole extent of the samples, so the model's longest range and its sill say little. The nugget, which no sample can predict, is {nugget}.</source>
<translation>Les valeurs diffèrent toujours plus sur toute l'emprise des échantillons. La plus grande portée du modèle et son palier ont donc peu de sens. La pépite, qu'aucun échantillon ne peut prédire, vaut {nugget}.</translation>
</message>
<message>
<source>Values are alike up to about {range} apart. The nugget, which no sample can predict, is {percent}% of the sill of {sill}.</source>
<translation>Les valeurs se ressemblent jusqu'à environ {range} de distance. La pépite, qu'aucun échantillon ne peut prédire, fait {percent} % du palier de {sill}.</translation>
</message>
<message>
<source>Structure</source>
<translation>Structure</translation>
</message>
<message>
<source>Ratio</source>
<translation>Rapport</translation>
</message>
<message>
<source>Vertical range</source>
<translation>Portée verticale</translation>
</message>
<message>
<source>Lag classes</source>
<translation>Classes de distance</translation>
</message>
<message>
<source>Direction</source>
<translation>Direction</translation>
</message>
<message>
<source>The variogram: half the mean squared difference between samples, by their distance. Classes with few pairs are unreliable.</source>
<translation>Le variogramme : la moitié de l'écart quadratique moyen entre échantillons, selon leur distance. Les classes ayant peu de paires sont peu fiables.</translation>
</message>
<message>
<source>How the model was chosen</source>
<translation>Comment le modèle a été choisi</translation>
</message>
<message>
<source>AIC above the best</source>
<translation>Écart d'AIC au meilleur</translation>
</message>
<message>
<source>Share</source>
<translation>Part</translation>
</message>
<message>
<source>The result is their weighted average. The first is described below.</source>
<translation>Le résultat est leur moyenne pondérée. Le premier est décrit ci-dessous.</translation>
</message>
<message>
<source>The model was fitted to predict the samples, so it may miss distant points.</source>
<translation>Le modèle a été ajusté pour prédire les échantillons, il peut donc manquer les points éloignés.</translation>
</message>
<message>
<source>Kriging of</source>
<translation>Krigeage sur</translation>
</message>
<message>
<source>The points are what straight drifts leave, and the model is of what the curved ones leave, so it may lie below them.</source>
<translation>Les points sont ce que laissent des dérives droites, et le modèle décrit ce que laissent les courbes, il peut donc être en dessous.</translation>
</message>
<message>
<source>The mean</source>
<translation>La moyenne</translation>
</message>
<message>
<source>Term</source>
<translation>Terme</translation>
</message>
<message>
<source>Generalised least squares of the untransformed values, under the plain model.</source>
<translation>Moindres carrés généralisés des valeurs non transformées, sous le modèle simple.</translation>
</message>
<message>
<source>Generalised least squares over all samples, after any transform.</source>
<translation>Moindres carrés généralisés sur tous les échantillons, après toute transformation.</translation>
</message>
<message>
<source>A trend's x and y are measured from the centre of the samples.</source>
<translation>Le x et le y d'une tendance sont mesurés depuis le centre des échantillons.</translation>
</message>
<message>
<source>The plain model</source>
<translation>Le modèle simple</translation>
</message>
<message>
<source>Tools that take one model, and the result Model text, have this one instead. It has straight drifts and no automatic transform.</source>
<translation>Les outils qui prennent un seul modèle, et le résultat Texte du modèle, ont celui-ci. Il a des dérives droites et aucune transformation automatique.</translation>
</message>
<message>
<source>Fitted by</source>
<translation>Ajusté par</translation>
</message>
<message>
<source>RMSE on withheld samples</source>
<translation>RMSE sur les échantillons mis de côté</translation>
</message>
<message>
<source>Calibration of the error</source>
<translation>Calibration de l'erreur</translation>
</message>
<message>
<source>The calibrated standard deviation over the model's, at the tested samples. In red the error was widened, and in blue narrowed.</source>
<translation>L'écart type calibré divisé par celui du modèle, aux échantillons testés. En rouge l'erreur a été élargie, et en bleu réduite.</translation>
</message>
<message>
<source>Widening of the error</source>
<translation>Élargissement de l'erreur</translation>
</message>
<message>
<source>Unit of the values</source>
<translation>Unité des valeurs</translation>
</message>
<message>
<source>Such as °C or mg/kg, for legends, axes and sentences.</source>
<translation>Comme °C ou mg/kg, pour les légendes, les axes et les phrases.</translation>
</message>
<message>
<source>HTML files</source>
<translation>Fichiers HTML</translation>
</message>
<message>
<source>The figures and findings, as one file.</source>
<translation>Les figures et les conclusions, en un seul fichier.</translation>
</message>
<message>
<source>The first {shown} of {count} rows.</source>
<translation>Les {shown} premières lignes sur {count}.</translation>
</message>
<message>
<source>A part of the report is missing: {reason}</source>
<translation>Il manque une partie du rapport : {reason}</translation>
</message>
<message>
<source>Log</source>
<translation>Journal</translation>
</message>
<message>
<source>Warnings</source>
<translation>Avertissements</translation>
</message>
<message>
<source>The report has no figures, because the Python package matplotlib is missing. Install python3-matplotlib with the OSGeo4W setup or the package manager.</source>
<translation>Le rapport n'a pas de figures, car le paquet Python matplotlib est absent. Installez python3-matplotlib avec l'installateur OSGeo4W ou le gestionnaire de paquets.</translation>
</message>
<message>
<source>Part</source>
<translation>Partie</translation>
</message>
<message>
<source>Range in space</source>
<translation>Portée dans l'espace</translation>
</message>
<message>
<source>Range in time</source>
<translation>Portée dans le temps</translation>
</message>
<message>
<source>The ranges are those of the largest term of each part.</source>
<translation>Les portées sont celles du plus grand terme de chaque partie.</translation>
</message>
<message>
<source>Change of the drift's slope</source>
<translation>Variation de la pente de la dérive</translation>
</message>
<message>
<source>Lasting effect of place</source>
<translation>Effet durable du lieu</translation>
</message>
<message>
<source>Effect of time, shared by all places</source>
<translation>Effet du temps, commun à tous les lieux</translation>
</message>
<message>
<source>Interaction of place and time</source>
<translation>Interaction du lieu et du temps</translation>
</message>
<message>
<source>The variogram: half the mean squared difference between observations, by how far apart they are in space and in time. Dots are the data, and any smooth curves the model.</source>
<translation>Le variogramme : la moitié de la différence quadratique moyenne entre observations, selon leur écart dans l'espace et dans le temps. Les points sont les données, et les éventuelles courbes lisses le modèle.</translation>
</message>
<message>
<source>A station's record</source>
<translation>La série d'une station</translation>
</message>
<message>
<source>A station with many gaps. The interval closes at each observation.</source>
<translation>Une station à nombreuses lacunes. L'intervalle se referme à chaque observation.</translation>
</message>
<message>
<source>A gap in a station's record</source>
<translation>Une lacune dans la série d'une station</translation>
</message>
<message>
<source>A place without a station</source>
<translation>Un lieu sans station</translation>
</message>
<message>
<source>Errors of withheld observations</source>
<translation>Erreurs des observations retirées</translation>
</message>
<message>
<source>Test</source>
<translation>Test</translation>
</message>
<message>
<source>Observations</source>
<translation>Observations</translation>
</message>
<message>
<source>{share} of the map exceeds {threshold}.</source>
<translation>{share} de la carte dépasse {threshold}.</translation>
</message>
<message>
<source>The mean of the map is {mean}.</source>
<translation>La moyenne de la carte est de {mean}.</translation>
</message>
<message>
<source>{unit} squared</source>
<translation>{unit} au carré</translation>
</message>
<message>
<source>Statistics of the map and of any zones are over all its times.</source>
<translation>Les statistiques de la carte et des zones portent sur tous ses temps.</translation>
</message>
<message>
<source>Against the data and the model</source>
<translation>Comparaison aux données et au modèle</translation>
</message>
<message>
<source>Grey lines are the first realizations, from a random part of their cells. The samples' histogram is declustered. Variograms are taken after any transform, trend and drift. Where the map reaches beyond the samples, they need not agree.</source>
<translation>Les lignes grises sont les premières réalisations, sur une partie aléatoire de leurs cellules. L'histogramme des échantillons est dégroupé. Les variogrammes sont calculés après transformation, tendance et dérive. Là où la carte dépasse les échantillons, ils peuvent différer.</translation>
</message>
<message>
<source>Proportion</source>
<translation>Proportion</translation>
</message>
<message>
<source>{count} {count:realization|realizations} of directions.</source>
<translation>{count} réalisations de directions.</translation>
</message>
<message>
<source>Grey lines are the first realizations, from a random part of their cells.</source>
<translation>Les lignes grises sont les premières réalisations, d'après une partie aléatoire de leurs cellules.</translation>
</message>
<message>
<source>{accuracy} That is at a place without a station. In a gap of a station's record it is {rmse}.</source>
<translation>{accuracy} C'est en un lieu sans station. Dans une lacune de la série d'une station, elle est de {rmse}.</translation>
</message>
<message>
<source>from {low} to {high}</source>
<translation>de {low} à {high}</translation>
</message>
<message>
<source>{count} {count:sample|samples}</source>
<translation>{count} {count:échantillon|échantillons}</translation>
</message>
<message>
<source>{count} observations at {stations} {stations:station|stations} between {first} and {last}</source>
<translation>{count} observations à {stations} {stations:station|stations} entre {first} et {last}</translation>
</message>
<message>
<source>{samples} ({count} only known to lie beyond a limit)</source>
<translation>{samples} (dont {count} connus seulement comme au-delà d'une limite)</translation>
</message>
<message>
<source>"{name}" is estimated from {samples}, with values {span} once their errors are corrected.</source>
<translation>« {name} » est estimé à partir de {samples}, avec des valeurs {span} une fois leurs erreurs corrigées.</translation>
</message>
<message>
<source>"{name}" is estimated from {samples}, with values {span}.</source>
<translation>« {name} » est estimé à partir de {samples}, avec des valeurs {span}.</translation>
</message>
<message>
<source>kriging, a weighted average of the samples near each place and time</source>
<translation>le krigeage, une moyenne pondérée des échantillons proches de chaque lieu et moment</translation>
</message>
<message>
<source>kriging, a weighted average of the samples near each place</source>
<translation>le krigeage, une moyenne pondérée des échantillons proches de chaque lieu</translation>
</message>
<message>
<source>{method}, guided by {drift}</source>
<translation>{method}, avec l'appui de {drift}</translation>
</message>
<message>
<source>The method is {method}; it allows for skewed values.</source>
<translation>La méthode est {method} ; elle tient compte des valeurs asymétriques.</translation>
</message>
<message>
<source>The method is {method}.</source>
<translation>La méthode est {method}.</translation>
</message>
<message>
<source>The accuracy was not tested on withheld samples.</source>
<translation>La précision n'a pas été testée sur des échantillons retirés.</translation>
</message>
<message>
<source>Tested on {count} withheld samples, the typical error (RMSE) is {rmse}, against {guess} for guessing their average.</source>
<translation>Testée sur {count} échantillons retirés, l'erreur typique (RMSE) est de {rmse}, contre {guess} en prenant leur moyenne.</translation>
</message>
<message>
<source>Tested on {count} withheld samples, the typical error (RMSE) is {rmse}, which is hardly better than guessing their average.</source>
<translation>Testée sur {count} échantillons retirés, l'erreur typique (RMSE) est de {rmse}, à peine mieux que de prendre leur moyenne.</translation>
</message>
<message>
<source>The estimate for "{name}" is {value}.</source>
<translation>L'estimation pour « {name} » est de {value}.</translation>
</message>
<message>
<source>The {count} estimates run {span}. The highest is that of "{name}".</source>
<translation>Les {count} estimations vont {span}. La plus haute est celle de « {name} ».</translation>
</message>
<message>
<source>With a probability of 90%, its true value lies {interval}.</source>
<translation>Avec une probabilité de 90 %, sa vraie valeur est dans l'intervalle {interval}.</translation>
</message>
<message>
<source>The threshold is {threshold}. Of the estimates, {count} {count:is|are} likelier above than below it, and {sure} {sure:is|are} above it with a probability of at least 90%.</source>
<translation>Le seuil est de {threshold}. Parmi les estimations, {count} {count:est|sont} plus probablement au-dessus qu'en dessous, et {sure} le {sure:dépasse|dépassent} avec une probabilité d'au moins 90 %.</translation>
</message>
<message>
<source>Name</source>
<translation>Nom</translation>
</message>
<message>
<source>90% interval, from</source>
<translation>Intervalle à 90 %, de</translation>
</message>
<message>
<source>to</source>
<translation>à</translation>
</message>
<message>
<source>Probability above {threshold}</source>
<translation>Probabilité au-dessus de {threshold}</translation>
</message>
<message>
<source>{area} exceed {threshold}.</source>
<translation>{area} dépassent {threshold}.</translation>
</message>
<message>
<source>That is {share} of the {whole} that were counted.</source>
<translation>C'est {share} des {whole} comptés.</translation>
</message>
<message>
<source>Its volume is {volume}, and its mass {mass}.</source>
<translation>Son volume est de {volume}, et sa masse de {mass}.</translation>
</message>
<message>
<source>Its volume is {volume}.</source>
<translation>Son volume est de {volume}.</translation>
</message>
<message>
<source>Over {whole}, the mean of "{name}" is {mean}.</source>
<translation>Sur {whole}, la moyenne de « {name} » est de {mean}.</translation>
</message>
<message>
<source>The figures are averages over all times, or over all levels by the depth that each stands for.</source>
<translation>Les chiffres sont des moyennes sur tous les temps, ou sur tous les niveaux selon l'épaisseur que chacun représente.</translation>
</message>
<message>
<source>{name} mean</source>
<translation>Moyenne de {name}</translation>
</message>
<message>
<source>Probability of over {limit}</source>
<translation>Probabilité de plus de {limit}</translation>
</message>
<message>
<source>Method and accuracy</source>
<translation>Méthode et précision</translation>
</message>
<message>
<source>The true figure lies within each bracket with a probability of {percent}%, by {count} {count:simulation|simulations} of the ground between the samples.</source>
<translation>Le vrai chiffre est dans chaque parenthèse avec une probabilité de {percent} %, d'après {count} {count:simulation|simulations} du terrain entre les échantillons.</translation>
</message>
<message>
<source>Integral</source>
<translation>Intégrale</translation>
</message>
<message>
<source>Area over the threshold</source>
<translation>Surface au-dessus du seuil</translation>
</message>
<message>
<source>Its mean</source>
<translation>Sa moyenne</translation>
</message>
<message>
<source>Its volume</source>
<translation>Son volume</translation>
</message>
<message>
<source>Its mass</source>
<translation>Sa masse</translation>
</message>
<message>
<source>All zones</source>
<translation>Toutes les zones</translation>
</message>
<message>
<source>Zone</source>
<translation>Zone</translation>
</message>
<message>
<source>{title}</source>
<translation>{title}</translation>
</message>
<message>
<source>{value} ({low} to {high})</source>
<translation>{value} ({low} à {high})</translation>
</message>
<message>
<source>Thiessen</source>
<translation>Thiessen</translation>
</message>
<message>
<source>Inverse distance</source>
<translation>Inverse de la distance</translation>
</message>
<message>
<source>Thin-plate spline</source>
<translation>Spline plaque mince</translation>
</message>
<message>
<source>Scores</source>
<translation>Scores</translation>
</message>
<message>
<source>Mean error (ME)</source>
<translation>Erreur moyenne (ME)</translation>
</message>
<message>
<source>Mean absolute error (MAE)</source>
<translation>Erreur absolue moyenne (MAE)</translation>
</message>
<message>
<source>Root mean squared error (RMSE)</source>
<translation>Racine de l'erreur quadratique moyenne (RMSE)</translation>
</message>
<message>
<source>Mean squared z-score (MSSE)</source>
<translation>Carré moyen des scores z (MSSE)</translation>
</message>
<message>
<source>Continuous ranked probability score (CRPS)</source>
<translation>Score de probabilité classé continu (CRPS)</translation>
</message>
<message>
<source>If the model is right, the points in the first two plots follow their line. Patches of one colour on the map suggest a missing trend or drift.</source>
<translation>Si le modèle est juste, les points des deux premiers graphiques suivent leur droite. Des taches d'une même couleur sur la carte suggèrent une tendance ou une dérive manquante.</translation>
</message>
<message>
<source>{name} residuals</source>
<translation>Résidus de {name}</translation>
</message>
<message>
<source>The typical error is {percent}% below that of the best simpler method ({name}).</source>
<translation>L'erreur typique est inférieure de {percent} % à celle de la meilleure méthode plus simple ({name}).</translation>
</message>
<message>
<source>The typical error is {percent}% above that of a simpler method ({name}).</source>
<translation>L'erreur typique est supérieure de {percent} % à celle d'une méthode plus simple ({name}).</translation>
</message>
<message>
<source>Other methods</source>
<translation>Autres méthodes</translation>
</message>
<message>
<source>On the same {count} {count:sample|samples} and the same test. The other methods use no drift or transform, and state no error. Inverse distance has power 2.</source>
<translation>Sur les mêmes {count} échantillons et avec le même test. Les autres méthodes n'utilisent ni dérive ni transformation, et n'indiquent pas d'erreur. L'inverse de la distance utilise la puissance 2.</translation>
</message>
<message>
<source>Normal quantile</source>
<translation>Quantile normal</translation>
</message>
<message>
<source>z-score</source>
<translation>Score z</translation>
</message>
<message>
<source>Q-Q plot</source>
<translation>Diagramme Q-Q</translation>
</message>
<message>
<source>Interval (%)</source>
<translation>Intervalle (%)</translation>
</message>
<message>
<source>Values inside (%)</source>
<translation>Valeurs incluses (%)</translation>
</message>
<message>
<source>Coverage</source>
<translation>Couverture</translation>
</message>
<message>
<source>Points</source>
<translation>Points</translation>
</message>
<message>
<source>Change of support</source>
<translation>Changement de support</translation>
</message>
<message>
<source>grade tonnage,discrete Gaussian,anamorphosis,Hermite,affine correction,cut-off,blocks</source>
<translation>teneur tonnage,gaussien discret,anamorphose,Hermite,correction affine,teneur de coupure,blocs</translation>
</message>
<message>
<source>Tells what share of blocks of a given size is over each threshold.

Use it when a limit applies to the mean of a parcel or a mining block, and not to a sample. Blocks vary less than points, so fewer are extreme. The model is that of the untransformed values.</source>
<translation>Indique quelle part des blocs d'une taille donnée dépasse chaque seuil.

Utilisez-le quand une limite porte sur la moyenne d'une parcelle ou d'un bloc minier, et non sur un échantillon. Les blocs varient moins que les points et sont donc moins souvent extrêmes. Le modèle est celui des valeurs non transformées.</translation>
</message>
<message>
<source>Such as 200,500,1000. Unset, the samples' deciles.</source>
<translation>Par exemple 200,500,1000. Par défaut, les déciles des échantillons.</translation>
</message>
<message>
<source>The ground that the proportions are of. Each sample then counts by the part of it that is nearest. Unset, the samples are declustered.</source>
<translation>Le terrain auquel se rapportent les proportions. Chaque échantillon compte alors pour la partie qui lui est la plus proche. Non défini, les échantillons sont dégroupés.</translation>
</message>
<message>
<source>The discrete Gaussian model also makes the histogram more symmetric, as averaging does. The affine correction only narrows it.</source>
<translation>Le modèle gaussien discret rend aussi l'histogramme plus symétrique, comme le fait une moyenne. La correction affine ne fait que le resserrer.</translation>
</message>
<message>
<source>Discrete Gaussian</source>
<translation>Gaussien discret</translation>
</message>
<message>
<source>Affine</source>
<translation>Affine</translation>
</message>
<message>
<source>Proportions</source>
<translation>Proportions</translation>
</message>
<message>
<source>For each threshold, of points and of blocks: the proportion above it, their mean, and their total, which is the proportion times the mean.</source>
<translation>Pour chaque seuil, pour les points et pour les blocs : la proportion au-dessus, leur moyenne et leur total, soit la proportion multipliée par la moyenne.</translation>
</message>
<message>
<source>Support coefficient</source>
<translation>Coefficient de changement de support</translation>
</message>
<message>
<source>Variance of the blocks</source>
<translation>Variance des blocs</translation>
</message>
<message>
<source>The affine correction shrinks the values by the factor {factor}.</source>
<translation>La correction affine resserre les valeurs d'un facteur {factor}.</translation>
</message>
<message>
<source>{name} proportions</source>
<translation>Proportions de {name}</translation>
</message>
<message>
<source>{points}% of points and {blocks}% of blocks are over {threshold}.</source>
<translation>{points} % des points et {blocks} % des blocs dépassent {threshold}.</translation>
</message>
<message>
<source>Above each threshold</source>
<translation>Au-dessus de chaque seuil</translation>
</message>
<message>
<source>The histograms, and what lies above each threshold.</source>
<translation>Les histogrammes, et ce qui dépasse chaque seuil.</translation>
</message>
<message>
<source>Proportion of points</source>
<translation>Proportion de points</translation>
</message>
<message>
<source>Their mean</source>
<translation>Leur moyenne</translation>
</message>
<message>
<source>Their total</source>
<translation>Leur total</translation>
</message>
<message>
<source>Proportion of blocks</source>
<translation>Proportion de blocs</translation>
</message>
<message>
<source>That goes by the histogram alone. By the model of Kriging and Totals, which also knows where the high values lie, it is {points}% and {blocks}%.</source>
<translation>Cela ne repose que sur l'histogramme. Selon le modèle de Krigeage et de Totaux, qui sait aussi où sont les fortes valeurs, c'est {points} % et {blocks} %.</translation>
</message>
<message>
<source>Kriging's shares are those of the samples' outline.</source>
<translation>Les parts de Krigeage sont celles du contour des échantillons.</translation>
</message>
<message>
<source>Points by Kriging</source>
<translation>Points selon Krigeage</translation>
</message>
<message>
<source>Blocks by Kriging</source>
<translation>Blocs selon Krigeage</translation>
</message>
<message>
<source>The model was fitted for the transform "{fitted}", but this needs one of the values themselves. Fit it again without a transform, or give no model.</source>
<translation>Le modèle a été ajusté pour la transformation « {fitted} », mais il faut ici un modèle des valeurs elles-mêmes. Réajustez-le sans transformation, ou ne donnez pas de modèle.</translation>
</message>
<message>
<source>Give a block size above 0.</source>
<translation>Donnez une taille de bloc supérieure à 0.</translation>
</message>
<message>
<source>{count} of the {total} samples are nearest to some part of the mask, and make the histogram. All make the variogram.</source>
<translation>{count} des {total} échantillons sont les plus proches d'une partie du masque, et font l'histogramme. Tous font le variogramme.</translation>
</message>
<message>
<source>Points and blocks</source>
<translation>Points et blocs</translation>
</message>
<message>
<source>Left, the anamorphosis: the value that goes with each normal score. The larger the support, the flatter it is. Right, the model's variogram: blocks have no nugget, and a lower sill.</source>
<translation>À gauche, l'anamorphose : la valeur qui correspond à chaque score normal. Plus le support est grand, plus elle est plate. À droite, le variogramme du modèle : les blocs n'ont pas de pépite, et leur palier est plus bas.</translation>
</message>
<message>
<source>Gaussian simulation</source>
<translation>Simulation gaussienne</translation>
</message>
<message>
<source>conditional,unconditional,realizations,stochastic,risk,uncertainty,random field</source>
<translation>conditionnelle,non conditionnelle,réalisations,stochastique,risque,incertitude,champ aléatoire</translation>
</message>
<message>
<source>Makes many equally likely maps that pass through the samples and are as rough as reality.

Use it to learn how much land is over a limit, which a smooth kriged map misjudges, or to carry uncertainty into another model. In each cell they agree with Kriging. Without samples, give a model and an extent for unconditional fields.</source>
<translation>Produit de nombreuses cartes également probables, qui passent par les échantillons et sont aussi rugueuses que la réalité.

Utilisez-la pour savoir quelle surface dépasse une limite, ce qu'une carte krigée lisse estime mal, ou pour reporter l'incertitude dans un autre modèle. Dans chaque cellule, elles concordent avec le Krigeage. Sans échantillons, donnez un modèle et une emprise pour des champs non conditionnels.</translation>
</message>
<message>
<source>A band for each.</source>
<translation>Une bande pour chacune.</translation>
</message>
<message>
<source>The mean of the realizations.</source>
<translation>La moyenne des réalisations.</translation>
</message>
<message>
<source>Zone statistics</source>
<translation>Statistiques de zone</translation>
</message>
<message>
<source>The zones, with the average, standard deviation and quantiles of their mean and of their area over the threshold.</source>
<translation>Les zones, avec l'espérance, l'écart-type et les quantiles de leur moyenne et de leur surface au-dessus du seuil.</translation>
</message>
<message>
<source>The zone statistics need zones. Choose polygons, or skip them.</source>
<translation>Les statistiques de zone exigent des zones. Choisissez des polygones, ou ignorez cette sortie.</translation>
</message>
<message>
<source>A time field needs samples. Give samples, or leave it unset.</source>
<translation>Un champ de temps demande des échantillons. Donnez-en, ou ne le renseignez pas.</translation>
</message>
<message>
<source>Without samples, a trend or drift has no coefficients. Leave it out.</source>
<translation>Sans échantillons, une tendance ou une dérive n'a pas de coefficients. Retirez-la.</translation>
</message>
<message>
<source>A model of directions does not say which one prevails. Give samples, or leave the cycle unset.</source>
<translation>Un modèle de directions ne dit pas laquelle domine. Donnez des échantillons, ou laissez le cycle vide.</translation>
</message>
<message>
<source>An unconditional field passes through no value, on the outline or elsewhere. Give samples, or leave the outline's value unset.</source>
<translation>Un champ non conditionnel ne passe par aucune valeur, ni sur le contour ni ailleurs. Indiquez des échantillons, ou laissez vide la valeur du contour.</translation>
</message>
<message>
<source>Blocks and zones take the plain mean of their cells, which has no meaning on a cycle. Leave them unset.</source>
<translation>Les blocs et les zones prennent la moyenne simple de leurs cellules, qui n'a pas de sens sur un cycle. Laissez-les vides.</translation>
</message>
<message>
<source>{count} realizations, with seed {seed}.</source>
<translation>{count} réalisations, avec la graine {seed}.</translation>
</message>
<message>
<source>Unconditional simulation, with mean {mean} before any back-transform.</source>
<translation>Simulation non conditionnelle, de moyenne {mean} avant la transformation inverse.</translation>
</message>
<message>
<source>The model has no sill, so each field takes the mean at the map's centre.</source>
<translation>Le modèle n'a pas de palier. Chaque champ vaut donc la moyenne au centre de la carte.</translation>
</message>
<message>
<source>{name} realizations</source>
<translation>Réalisations de {name}</translation>
</message>
<message>
<source>Uniform conditioning</source>
<translation>Conditionnement uniforme</translation>
</message>
<message>
<source>panels,recoverable,downscaling,exceedance,discrete Gaussian,blocks,proportion</source>
<translation>panneaux,récupérable,descente d'échelle,dépassement,gaussien discret,blocs,proportion</translation>
</message>
<message>
<source>Maps what share of the small blocks in each coarse cell is over each threshold.

Use it when you know only the means of large cells, from a climate or air-quality model or from block kriging, and the limit applies to smaller units. The samples give the histogram, and the model is that of the untransformed values.</source>
<translation>Cartographie la part des petits blocs de chaque grande cellule qui dépasse chaque seuil.

Utilisez-le quand vous ne connaissez que les moyennes de grandes cellules, issues d'un modèle de climat ou de qualité de l'air ou d'un krigeage de bloc, et que la limite porte sur des unités plus petites. Les échantillons donnent l'histogramme, et le modèle est celui des valeurs non transformées.</translation>
</message>
<message>
<source>Coarse cells</source>
<translation>Grandes cellules</translation>
</message>
<message>
<source>Each cell holds its mean, in the samples' units.</source>
<translation>Chaque cellule contient sa moyenne, dans l'unité des échantillons.</translation>
</message>
<message>
<source>Such as 200,500,1000.</source>
<translation>Par exemple 200,500,1000.</translation>
</message>
<message>
<source>Variance of the cells</source>
<translation>Variance des cellules</translation>
</message>
<message>
<source>Kriged cells are smoother than true means. For those, take it from the raster, if that covers about the area of the samples.</source>
<translation>Les cellules krigées sont plus lisses que les vraies moyennes. Pour ces cellules, prenez-la d'après le raster, s'il couvre à peu près la zone des échantillons.</translation>
</message>
<message>
<source>From the raster</source>
<translation>D'après le raster</translation>
</message>
<message>
<source>A band for each threshold, from 0 to 1.</source>
<translation>Une bande par seuil, de 0 à 1.</translation>
</message>
<message>
<source>Give the coarse cells and at least one threshold.</source>
<translation>Donnez les grandes cellules et au moins un seuil.</translation>
</message>
<message>
<source>share over {threshold}</source>
<translation>part au-dessus de {threshold}</translation>
</message>
<message>
<source>Over the whole map, the {band} is {percent}%.</source>
<translation>Sur toute la carte, la {band} est de {percent} %.</translation>
</message>
<message>
<source>Cells</source>
<translation>Cellules</translation>
</message>
<message>
<source>All samples have the same class. Check the value field.</source>
<translation>Tous les échantillons ont la même classe. Vérifiez le champ de valeur.</translation>
</message>
<message>
<source>The tested samples, and whether their class was found.</source>
<translation>Les échantillons testés, et si leur classe a été trouvée.</translation>
</message>
<message>
<source>Confusion matrix</source>
<translation>Matrice de confusion</translation>
</message>
<message>
<source>Each row counts the samples of one observed class, by the class that Indicator kriging gave them while they were withheld.</source>
<translation>Chaque ligne compte les échantillons d'une classe observée, selon la classe que Krigeage d'indicatrices leur a donnée pendant leur retrait.</translation>
</message>
<message>
<source>Right when estimated</source>
<translation>Juste quand elle est estimée</translation>
</message>
<message>
<source>Found</source>
<translation>Trouvés</translation>
</message>
<message>
<source>Right</source>
<translation>Juste</translation>
</message>
<message>
<source>Wrong</source>
<translation>Faux</translation>
</message>
<message>
<source>Regression on the drift</source>
<translation>Régression sur la dérive</translation>
</message>
<message>
<source>Simple kriging</source>
<translation>Krigeage simple</translation>
</message>
<message>
<source>Ordinary kriging</source>
<translation>Krigeage ordinaire</translation>
</message>
<message>
<source>Universal kriging</source>
<translation>Krigeage universel</translation>
</message>
<message>
<source>Kriging with external drift</source>
<translation>Krigeage avec dérive externe</translation>
</message>
<message>
<source>Automatic kriging</source>
<translation>Krigeage automatique</translation>
</message>
<message>
<source>Automatic kriging with straight drifts</source>
<translation>Krigeage automatique à dérives linéaires</translation>
</message>
<message>
<source>Compare methods</source>
<translation>Comparer les méthodes</translation>
</message>
<message>
<source>best method,ranking,exploratory interpolation,IDW,spline,regression,kriging,RMSE</source>
<translation>meilleure méthode,classement,interpolation exploratoire,IDW,spline,régression,krigeage,RMSE</translation>
</message>
<message>
<source>Ranks the methods of interpolation by how well they predict your samples.

Use it to choose a method, or to defend your choice. Thiessen, inverse distance, the spline, regression on any drift, the textbook kinds of kriging and the automatic run all take the same tests. None sees a tested sample while it is tuned or fitted. The report says which differences are within chance.</source>
<translation>Classe les méthodes d'interpolation selon la qualité de leur prédiction de vos échantillons.

Utilisez-le pour choisir une méthode, ou pour défendre votre choix. Thiessen, l'inverse de la distance, la spline, la régression sur la dérive, les krigeages classiques et l'exécution automatique passent les mêmes tests. Aucun ne voit un échantillon testé pendant son réglage ou son ajustement. Le rapport dit quels écarts peuvent tenir au hasard.</translation>
</message>
<message>
<source>Method of testing</source>
<translation>Méthode de test</translation>
</message>
<message>
<source>Which samples are withheld together. The default is as hard as the map, also for clusters and tracks.</source>
<translation>Quels échantillons sont retirés ensemble. Le choix par défaut est aussi difficile que la carte, même pour des grappes et des traces.</translation>
</message>
<message>
<source>Ranking</source>
<translation>Classement</translation>
</message>
<message>
<source>A row for each method, from the lowest RMSE.</source>
<translation>Une ligne par méthode, à partir du RMSE le plus bas.</translation>
</message>
<message>
<source>{name} methods</source>
<translation>Méthodes pour {name}</translation>
</message>
<message>
<source>The most accurate method is: {method}, with a typical error (RMSE) of {rmse}.</source>
<translation>La méthode la plus précise est : {method}, avec une erreur typique (RMSE) de {rmse}.</translation>
</message>
<message>
<source>These differ from it by no more than chance: {methods}.</source>
<translation>Ceux-ci n'en diffèrent pas plus que par hasard : {methods}.</translation>
</message>
<message>
<source>Every other method is worse by more than chance.</source>
<translation>Toutes les autres méthodes font moins bien, au-delà du hasard.</translation>
</message>
<message>
<source>Each method's error. A bar is the 95% interval of its difference from the best. Where it reaches the line, that difference is within chance.</source>
<translation>L'erreur de chaque méthode. Une barre est l'intervalle à 95 % de son écart à la meilleure. Si elle atteint la ligne, cet écart peut tenir au hasard.</translation>
</message>
<message>
<source>Against the best</source>
<translation>Face à la meilleure</translation>
</message>
<message>
<source>{method}, on {count} {count:sample|samples}. Models were fitted, and the power of inverse distance tuned, without the tested samples. On all samples the best power is {power}. Thiessen, inverse distance and the spline state no error, and so have no CRPS and no interval.</source>
<translation>{method}, sur {count} échantillons. Les modèles ont été ajustés, et la puissance de l'inverse de la distance réglée, sans les échantillons testés. Sur tous les échantillons, la meilleure puissance est {power}. Thiessen, l'inverse de la distance et la spline n'annoncent pas d'erreur, et n'ont donc ni CRPS ni intervalle.</translation>
</message>
<message>
<source>The best kriging is: {method}. To make its map, give Kriging the model file and the same settings.</source>
<translation>Le meilleur krigeage est : {method}. Pour faire sa carte, donnez à Krigeage le fichier de modèle et les mêmes réglages.</translation>
</message>
<message>
<source>The best kriging is: {method}. To make its map, give Kriging the model file, and no drift.</source>
<translation>Le meilleur krigeage est : {method}. Pour faire sa carte, donnez à Krigeage le fichier de modèle, et aucune dérive.</translation>
</message>
<message>
<source>Within chance</source>
<translation>Dans la marge du hasard</translation>
</message>
<message>
<source>Worse</source>
<translation>Moins bonne</translation>
</message>
<message>
<source>Best</source>
<translation>La meilleure</translation>
</message>
<message>
<source>A comparison needs at least {needed} samples, and there {count:is|are} {count}. Add samples.</source>
<translation>Une comparaison demande au moins {needed} échantillons, et il y en a {count}. Ajoutez des échantillons.</translation>
</message>
<message>
<source>All samples have the same value, so no method is better than another. Check the value field.</source>
<translation>Tous les échantillons ont la même valeur, donc aucune méthode ne vaut mieux qu'une autre. Vérifiez le champ de valeur.</translation>
</message>
<message>
<source>No kind of kriging could be fitted. The warnings say why.</source>
<translation>Aucune sorte de krigeage n'a pu être ajustée. Les avertissements disent pourquoi.</translation>
</message>
<message>
<source>Cross-validation</source>
<translation>Validation croisée</translation>
</message>
<message>
<source>validation,leave one out,k-fold,accuracy,RMSE,residuals,compare,kriging,confusion matrix</source>
<translation>validation,un à un,k plis,précision,RMSE,résidus,comparer,krigeage,matrice de confusion</translation>
</message>
<message>
<source>Tests kriging on samples that it has not seen.

Use it to learn how large the errors are, whether the variance tells the truth, and whether a drift, a transform or another model does better. Leaving one out tests estimates near samples. For clusters, tracks and sections, test as far from samples as the map is: that withholds each sample's close neighbours too.

A field of classes is tested as Indicator kriging maps it, and gives the accuracy and a confusion matrix.</source>
<translation>Teste le krigeage sur des échantillons qu'il n'a pas vus.

Utilisez-la pour connaître la taille des erreurs, savoir si la variance dit vrai, et si une dérive, une transformation ou un autre modèle fait mieux. En retirer un teste les estimations près des échantillons. Pour des grappes, des traces et des profils, testez aussi loin des échantillons que la carte : les proches voisins de chaque échantillon sont alors aussi mis de côté.

Un champ de classes est testé comme Krigeage d'indicatrices le cartographie, et donne la précision et une matrice de confusion.</translation>
</message>
<message>
<source>Which samples are withheld together. With a time field, whole stations are, unless you choose gaps in time.</source>
<translation>Quels échantillons sont retirés ensemble. Avec un champ de temps, ce sont des stations entières, sauf si vous choisissez les lacunes dans le temps.</translation>
</message>
<message>
<source>Fit the automatic model in each fold</source>
<translation>Ajuster le modèle automatique dans chaque pli</translation>
</message>
<message>
<source>Slower, but then no withheld sample has shaped the model that predicts it.</source>
<translation>Plus lent, mais aucun échantillon retiré n'influence alors le modèle qui le prédit.</translation>
</message>
<message>
<source>The values are codes of classes</source>
<translation>Les valeurs sont des codes de classes</translation>
</message>
<message>
<source>A field of names is taken as classes anyway. Unless you tick this, a few whole numbers are tested both as numbers and as classes.</source>
<translation>Un champ de noms est de toute façon pris pour des classes. Sans cette case, quelques nombres entiers sont testés à la fois comme nombres et comme classes.</translation>
</message>
<message>
<source>Residuals</source>
<translation>Résidus</translation>
</message>
<message>
<source>The tested samples with their errors.</source>
<translation>Les échantillons testés, avec leurs erreurs.</translation>
</message>
<message>
<source>Share of samples given their true class</source>
<translation>Part des échantillons ayant reçu leur vraie classe</translation>
</message>
<message>
<source>Gaps in time need a time field. Choose one, or another method.</source>
<translation>Les lacunes dans le temps demandent un champ de temps. Choisissez-en un, ou une autre méthode.</translation>
</message>
<message>
<source>Field "{name}" holds classes, which are tested as Indicator kriging maps them: with no time, drift, trend, mean, transform, bounds, cycle or errors. Leave those unset, or choose a field of numbers.</source>
<translation>Le champ « {name} » contient des classes, testées comme Krigeage d'indicatrices les cartographie : sans temps, dérive, tendance, moyenne, transformation, bornes, cycle ni erreurs. Laissez-les vides, ou choisissez un champ numérique.</translation>
</message>
<message>
<source>Each class has its own model, so no model file is written.</source>
<translation>Chaque classe a son propre modèle, donc aucun fichier de modèle n'est écrit.</translation>
</message>
<message>
<source>{name}: probability given to the true class</source>
<translation>{name} : probabilité donnée à la vraie classe</translation>
</message>
<message>
<source>If the values are codes of classes, their RMSE means nothing, and this counts instead. {verdict}</source>
<translation>Si les valeurs sont des codes de classes, leur RMSE ne veut rien dire, et c'est ceci qui compte. {verdict}</translation>
</message>
<message>
<source>The model was given, and is the same throughout.</source>
<translation>Le modèle a été fourni, et reste le même partout.</translation>
</message>
<message>
<source>The model was fitted again in each fold, without its withheld samples.</source>
<translation>Le modèle a été réajusté dans chaque pli, sans les échantillons retirés.</translation>
</message>
<message>
<source>The model was fitted on all samples, and never saw the test layer.</source>
<translation>Le modèle a été ajusté sur tous les échantillons, sans jamais voir la couche de test.</translation>
</message>
<message>
<source>The model was fitted on all samples, so the scores are a little optimistic.</source>
<translation>Le modèle a été ajusté sur tous les échantillons, ce qui flatte un peu les scores.</translation>
</message>
<message>
<source>The test: {method}. {source}</source>
<translation>Le test : {method}. {source}</translation>
</message>
<message>
<source>{count} tested {count:sample is censored, and is|samples are censored, and are} scored against a value that was inferred for {count:it|them}. The field "censored" marks {count:it|them}.</source>
<translation>Échantillons testés qui sont censurés : {count}. Ils sont notés face à une valeur déduite, et le champ « censored » les marque.</translation>
</message>
<message>
<source>Each sample against its estimate while it was withheld.</source>
<translation>Chaque échantillon face à son estimation pendant son retrait.</translation>
</message>
<message>
<source>Kriging weights</source>
<translation>Poids de krigeage</translation>
</message>
<message>
<source>screen effect,influence,neighbours,point,explain</source>
<translation>effet d'écran,influence,voisins,point,expliquer</translation>
</message>
<message>
<source>Shows how much each sample counts in the estimate at one point.

Use it to understand an odd spot on a map, or to see how a model and a search behave. A sample behind a nearer one gets little weight, or a negative one: the screen effect.</source>
<translation>Montre combien chaque échantillon compte dans l'estimation en un point.

Utilisez-le pour comprendre une tache étrange sur une carte, ou pour voir comment se comportent un modèle et une recherche. Un échantillon situé derrière un plus proche reçoit un poids faible, voire négatif : c'est l'effet d'écran.</translation>
</message>
<message>
<source>Where to estimate. Click it on the map.</source>
<translation>Le lieu à estimer. Cliquez dessus sur la carte.</translation>
</message>
<message>
<source>Level</source>
<translation>Niveau</translation>
</message>
<message>
<source>In 3D: the point's vertical coordinate.</source>
<translation>En 3D : la coordonnée verticale du point.</translation>
</message>
<message>
<source>The samples with their weights.</source>
<translation>Les échantillons, avec leurs poids.</translation>
</message>
<message>
<source>The weights apply to the values less their trend and drift.</source>
<translation>Les poids s'appliquent aux valeurs moins leur tendance et leur dérive.</translation>
</message>
<message>
<source>{name} weights</source>
<translation>Poids de {name}</translation>
</message>
<message>
<source>The estimate is {estimate}, with a standard deviation of {deviation}. The weights sum to {total}, and {negative} of them {negative:is|are} negative.</source>
<translation>L'estimation est de {estimate}, avec un écart-type de {deviation}. La somme des poids est {total}, et {negative} d'entre eux {negative:est négatif|sont négatifs}.</translation>
</message>
<message>
<source>The point needs its drift. Give a drift raster for each drift field.</source>
<translation>Il faut la dérive en ce point. Donnez un raster de dérive pour chaque champ de dérive.</translation>
</message>
<message>
<source>A level and a vertical coordinate go together. Give both or neither.</source>
<translation>Un niveau et une coordonnée verticale vont ensemble. Donnez les deux, ou aucun.</translation>
</message>
<message>
<source>The samples with the largest weights. The cross is the point.</source>
<translation>Les échantillons aux poids les plus forts. La croix marque le point.</translation>
</message>
<message>
<source>Where to sample next</source>
<translation>Où échantillonner ensuite</translation>
</message>
<message>
<source>sampling design,densify,monitoring network,infill,optimise,thin,redundant stations</source>
<translation>plan d'échantillonnage,densifier,réseau de surveillance,compléter,optimiser,alléger,stations redondantes</translation>
</message>
<message>
<source>Finds the places where new samples would improve the map most.

Use it to plan the next campaign, or without samples but with a model to plan the first. It can also rank the stations that a network would miss least. The gain is known beforehand, from where the samples are and from how rough they have been nearby.</source>
<translation>Trouve les lieux où de nouveaux échantillons amélioreraient le plus la carte.

Utilisez-le pour préparer la prochaine campagne, ou sans échantillons mais avec un modèle pour préparer la première. Il peut aussi classer les stations qui manqueraient le moins à un réseau. Le gain est connu d'avance, d'après la position des échantillons et leur variabilité alentour.</translation>
</message>
<message>
<source>Number of places</source>
<translation>Nombre de lieux</translation>
</message>
<message>
<source>How many to add, or to drop.</source>
<translation>Combien en ajouter, ou en retirer.</translation>
</message>
<message>
<source>Goal</source>
<translation>Objectif</translation>
</message>
<message>
<source>The mean variance serves the map as a whole, and the largest its worst corner. The doubt puts samples where it is unclear whether a threshold is exceeded.</source>
<translation>La variance moyenne sert la carte entière, et la plus grande son pire recoin. Le doute place des échantillons là où l'on ne sait pas si un seuil est dépassé.</translation>
</message>
<message>
<source>Lowest mean variance</source>
<translation>Plus faible variance moyenne</translation>
</message>
<message>
<source>Lowest largest variance</source>
<translation>Plus faible variance maximale</translation>
</message>
<message>
<source>Least doubt about a threshold</source>
<translation>Moindre doute sur un seuil</translation>
</message>
<message>
<source>For that goal, in the data's units.</source>
<translation>Pour cet objectif, dans l'unité des données.</translation>
</message>
<message>
<source>Candidates</source>
<translation>Candidats</translation>
</message>
<message>
<source>The only places that can be sampled, such as existing wells. Unset, any cell of the map.</source>
<translation>Les seuls lieux qui peuvent être échantillonnés, tels que des puits existants. Non renseignés, toute cellule de la carte.</translation>
</message>
<message>
<source>Thin the network instead</source>
<translation>Alléger plutôt le réseau</translation>
</message>
<message>
<source>Ranks the samples that the map would miss least.</source>
<translation>Classe les échantillons qui manqueraient le moins à la carte.</translation>
</message>
<message>
<source>In the order of their rank, with the map's mean variance once each is in, or out.</source>
<translation>Dans l'ordre de leur rang, avec la variance moyenne de la carte une fois chacun ajouté, ou retiré.</translation>
</message>
<message>
<source>The kriging variance after them all.</source>
<translation>La variance de krigeage après eux tous.</translation>
</message>
<message>
<source>A threshold goes with the goal "Least doubt about a threshold". Give both, or neither.</source>
<translation>Un seuil va avec l'objectif « Moindre doute sur un seuil ». Donnez les deux, ou aucun.</translation>
</message>
<message>
<source>Thinning drops samples, and takes no candidates. Leave them unset.</source>
<translation>L'allègement retire des échantillons, et ne prend pas de candidats. Ne les renseignez pas.</translation>
</message>
<message>
<source>Thinning, a threshold, class rasters, all drift bands and a value on the outline each need samples. Give samples, or leave those unset.</source>
<translation>L'allègement, un seuil, les rasters de classes, toutes les bandes de dérive et une valeur sur le contour demandent chacun des échantillons. Donnez des échantillons, ou ne les renseignez pas.</translation>
</message>
<message>
<source>Variance afterwards</source>
<translation>Variance ensuite</translation>
</message>
<message>
<source>Stations to drop</source>
<translation>Stations à retirer</translation>
</message>
<message>
<source>Places to sample</source>
<translation>Lieux à échantillonner</translation>
</message>
<message>
<source>These places are too few to estimate the trend and drift from.</source>
<translation>Ces lieux sont trop peu nombreux pour estimer la tendance et la dérive.</translation>
</message>
<message>
<source>With {count:this|these} {count} {count:place|places}, the mean kriging variance is {mean}, and the largest {largest}.</source>
<translation>Avec {count} {count:lieu|lieux}, la variance de krigeage moyenne est de {mean}, et la plus forte de {largest}.</translation>
</message>
<message>
<source>Without {count:this|these} {count} {count:station|stations}, the mean kriging variance rises from {before} to {mean}. The largest is then {largest}.</source>
<translation>Avec {count} {count:station|stations} de moins, la variance de krigeage moyenne passe de {before} à {mean}. La plus forte est alors de {largest}.</translation>
</message>
<message>
<source>With {count:this|these} {count} {count:place|places}, the mean kriging variance falls from {before} to {mean}. The largest is then {largest}.</source>
<translation>Avec {count} {count:lieu|lieux} de plus, la variance de krigeage moyenne passe de {before} à {mean}. La plus forte est alors de {largest}.</translation>
</message>
<message>
<source>Those variances are of the transformed values.</source>
<translation>Ces variances sont celles des valeurs transformées.</translation>
</message>
<message>
<source>Today, about {before}% of the map is put on the wrong side of {threshold}. With these places, expect {after}%, which removes {removed}% of that doubt.</source>
<translation>Aujourd'hui, environ {before} % de la carte est mis du mauvais côté de {threshold}. Avec ces lieux, comptez sur {after} %, ce qui lève {removed} % de ce doute.</translation>
</message>
<message>
<source>The places by their rank, and as dots the samples so far.</source>
<translation>Les lieux selon leur rang et, en points, les échantillons actuels.</translation>
</message>
<message>
<source>Remaining error</source>
<translation>Erreur restante</translation>
</message>
<message>
<source>The kriging standard deviation against the number of samples. Where the curve is flat, one sample more or less matters little. No number of samples removes the nugget.</source>
<translation>L'écart-type de krigeage selon le nombre d'échantillons. Là où la courbe est plate, un échantillon de plus ou de moins compte peu. Aucun nombre d'échantillons ne supprime la pépite.</translation>
</message>
<message>
<source>Typical cell</source>
<translation>Cellule typique</translation>
</message>
<message>
<source>Worst cell</source>
<translation>Pire cellule</translation>
</message>
<message>
<source>Likelihood</source>
<translation>Vraisemblance</translation>
</message>
<message>
<source>Likelihood of thinned samples</source>
<translation>Vraisemblance d'échantillons éclaircis</translation>
</message>
<message>
<source>All samples have one value, and the outline has another, so no model can be fitted. Check the value field, or give a model.</source>
<translation>Tous les échantillons ont la même valeur et le contour en a une autre, aucun modèle ne peut donc être ajusté. Vérifiez le champ des valeurs, ou indiquez un modèle.</translation>
</message>
<message>
<source>the values themselves</source>
<translation>les valeurs elles-mêmes</translation>
</message>
<message>
<source>the square root</source>
<translation>la racine carrée</translation>
</message>
<message>
<source>the logarithm</source>
<translation>le logarithme</translation>
</message>
<message>
<source>the arcsine of the square root</source>
<translation>l'arc sinus de la racine carrée</translation>
</message>
<message>
<source>{count} models were fitted, and weighted by how well they explain the samples and predict withheld ones.</source>
<translation>{count} modèles ont été ajustés, et pondérés selon qu'ils expliquent bien les échantillons et prédisent ceux mis de côté.</translation>
</message>
<message>
<source>The samples lie in lines or clusters, so their near neighbours were withheld too, to make the test as hard as the map.</source>
<translation>Les échantillons sont en lignes ou en grappes ; leurs proches voisins ont donc aussi été mis de côté, pour que le test soit aussi difficile que la carte.</translation>
</message>
<message>
<source>The mean has a linear trend.</source>
<translation>La moyenne a une tendance linéaire.</translation>
</message>
<message>
<source>The samples suggest that the effect of a drift, or of the depth, bends or differs by district. {percent}% of the estimate comes from a model that follows that.</source>
<translation>Les échantillons suggèrent que l'effet d'une dérive, ou de la profondeur, se courbe ou varie selon le secteur. {percent} % de l'estimation vient d'un modèle qui en tient compte.</translation>
</message>
<message>
<source>Weak drifts are held back: {percent}% of the estimate comes from a model that shrinks their slopes, and does not follow them far beyond the samples.</source>
<translation>Les dérives faibles sont freinées : {percent} % de l'estimation vient d'un modèle qui atténue leurs pentes, et ne les suit pas loin au-delà des échantillons.</translation>
</message>
<message>
<source>The values look like amounts, so no estimate is negative. The map is made by kriging {transforms}. To turn that off, choose None as the transform.</source>
<translation>Les valeurs ressemblent à des quantités ; aucune estimation n'est donc négative. La carte est faite en krigeant {transforms}. Pour désactiver cela, choisissez Aucune comme transformation.</translation>
</message>
<message>
<source>The samples leave open whether the variable can be negative, and the error allows for both. If it cannot, set the lower bound to 0. If it can, choose None as the transform.</source>
<translation>Les échantillons ne disent pas si la variable peut être négative, et l'erreur tient compte des deux cas. Si elle ne le peut pas, fixez la borne inférieure à 0. Si elle le peut, choisissez Aucune comme transformation.</translation>
</message>
<message>
<source>Because the values are skewed or crowded against 0, the map comes from kriging {transforms}, and is never negative.</source>
<translation>Comme les valeurs sont asymétriques ou massées contre 0, la carte est faite en krigeant {transforms}, et n'est jamais négative.</translation>
</message>
<message>
<source>the logarithm, after adding {shift}</source>
<translation>le logarithme, après ajout de {shift}</translation>
</message>
<message>
<source>{link}, with the drift transformed alike</source>
<translation>{link}, avec la dérive transformée de même</translation>
</message>
<message>
<source>{link}, with curved drifts</source>
<translation>{link}, avec des dérives courbes</translation>
</message>
<message>
<source>{link}, with shrunk drifts</source>
<translation>{link}, avec des dérives atténuées</translation>
</message>
<message>
<source>{name} ({percent}%)</source>
<translation>{name} ({percent} %)</translation>
</message>
<message>
<source>{first} and {second}</source>
<translation>{first} et {second}</translation>
</message>
<message>
<source>The variance is the model's, as the samples cannot calibrate it.</source>
<translation>La variance est celle du modèle, car les échantillons ne peuvent pas la calibrer.</translation>
</message>
<message>
<source>Withheld samples bear out the model's variance, all over the map.</source>
<translation>Les échantillons mis de côté confirment la variance du modèle sur toute la carte.</translation>
</message>
<message>
<source>To match the errors of withheld samples, the standard deviation is {ratio} times the model's everywhere.</source>
<translation>Pour égaler les erreurs des échantillons mis de côté, l'écart type vaut partout {ratio} fois celui du modèle.</translation>
</message>
<message>
<source>Withheld samples show that some parts of the map are harder than others, so the error is calibrated locally. The standard deviation is mostly from {low} to {high} times the model's.</source>
<translation>Les échantillons mis de côté montrent que certaines parties de la carte sont plus difficiles que d'autres ; l'erreur est donc calibrée localement. L'écart type vaut le plus souvent de {low} à {high} fois celui du modèle.</translation>
</message>
<message>
<source>Give each sample's source, of several that samples share.</source>
<translation>Donnez la source de chaque échantillon, parmi plusieurs que des échantillons partagent.</translation>
</message>
<message>
<source>The {name} must be an array of numbers.</source>
<translation>« {name} » doit être un tableau de nombres.</translation>
</message>
<message>
<source>The {name} have shape {shape}. Give one row for each point.</source>
<translation>« {name} » a la forme {shape}. Donnez une ligne par point.</translation>
</message>
<message>
<source>A scheduler is set, but Dask could not be loaded ({reason}). Install the package "distributed" for the Python of QGIS, or clear the scheduler in the Processing settings and in VARIOKRIGE_SCHEDULER.</source>
<translation>Un ordonnanceur est défini, mais Dask n'a pas pu être chargé ({reason}). Installez le paquet « distributed » pour le Python de QGIS, ou effacez l'ordonnanceur dans les options de Traitements et dans VARIOKRIGE_SCHEDULER.</translation>
</message>
<message>
<source>The cluster at {address} lacks this version of the package "{package}". Install it for the scheduler and for every worker, and restart them.</source>
<translation>La grappe à {address} n'a pas cette version du paquet « {package} ». Installez-la sur l'ordonnanceur et sur chaque nœud, puis redémarrez-les.</translation>
</message>
<message>
<source>The tiles go to a cluster of {count} {count:worker|workers}.</source>
<translation>Les tuiles vont à une grappe de {count} {count:nœud|nœuds}.</translation>
</message>
<message>
<source>The cluster at {address} cannot be used ({reason}). Check that its scheduler and workers run and have enough memory, or clear the scheduler in the Processing settings and in VARIOKRIGE_SCHEDULER.</source>
<translation>La grappe à {address} est inutilisable ({reason}). Vérifiez que son ordonnanceur et ses nœuds tournent et ont assez de mémoire, ou effacez l'ordonnanceur dans les options de Traitements et dans VARIOKRIGE_SCHEDULER.</translation>
</message>
<message>
<source>Variokrige needs the Python package scipy, which could not be loaded ({reason}). On Windows, run the OSGeo4W setup and add python3-scipy. On Linux, install python3-scipy with the package manager. In Flatpak, run: flatpak run --command=pip3 org.qgis.qgis install --user scipy. Then restart QGIS.</source>
<translation>Variokrige a besoin du paquet Python scipy, qui n'a pas pu être chargé ({reason}). Sous Windows, lancez l'installateur OSGeo4W et ajoutez python3-scipy. Sous Linux, installez python3-scipy avec le gestionnaire de paquets. Sous Flatpak, exécutez : flatpak run --command=pip3 org.qgis.qgis install --user scipy. Redémarrez ensuite QGIS.</translation>
</message>
<message>
<source>"{value}" is not a choice for {name}. Use one of: {choices}.</source>
<translation>« {value} » n'est pas un choix possible pour {name}. Choisissez parmi : {choices}.</translation>
</message>
<message>
<source>{first} {second}</source>
<translation>{first} {second}</translation>
</message>
<message>
<source>"{unit}" is not a distance unit. Use one of: {known}.</source>
<translation>« {unit} » n'est pas une unité de distance. Choisissez parmi : {known}.</translation>
</message>
<message>
<source>Cokriging of {count} variables needs a model for each and for each pair, written "{labels}". Give them all, or none to have them fitted.</source>
<translation>Le cokrigeage de {count} variables exige un modèle pour chacune et pour chaque paire, sous la forme « {labels} ». Donnez-les tous, ou aucun pour qu'ils soient ajustés.</translation>
</message>
<message>
<source>Cokriging needs structures with a sill. Use a family such as spherical.</source>
<translation>Le cokrigeage exige des structures avec un palier. Utilisez une famille comme la sphérique.</translation>
</message>
<message>
<source>The sills of {structure} make no valid model. Each variable needs a sill above 0, and a pair's may not exceed the geometric mean of its two variables' sills for that same structure and range.</source>
<translation>Les paliers de {structure} ne forment pas un modèle valide. Chaque variable doit avoir un palier supérieur à 0, et celui d'une paire ne peut pas dépasser la moyenne géométrique des paliers de ses deux variables, pour la même structure et la même portée.</translation>
</message>
<message>
<source>Spherical</source>
<translation>Sphérique</translation>
</message>
<message>
<source>Exponential</source>
<translation>Exponentielle</translation>
</message>
<message>
<source>Gaussian</source>
<translation>Gaussienne</translation>
</message>
<message>
<source>Circular</source>
<translation>Circulaire</translation>
</message>
<message>
<source>Matérn</source>
<translation>Matérn</translation>
</message>
<message>
<source>Cubic</source>
<translation>Cubique</translation>
</message>
<message>
<source>Pentaspherical</source>
<translation>Pentasphérique</translation>
</message>
<message>
<source>Stable</source>
<translation>Stable</translation>
</message>
<message>
<source>Cardinal sine (hole effect)</source>
<translation>Sinus cardinal (effet de trou)</translation>
</message>
<message>
<source>Damped cosine</source>
<translation>Cosinus amorti</translation>
</message>
<message>
<source>Triangular (one dimension)</source>
<translation>Triangulaire (une dimension)</translation>
</message>
<message>
<source>A known mean needs a model with a sill, and linear and power models have none. Leave the mean unset, or use a family such as spherical.</source>
<translation>Une moyenne connue exige un modèle avec un palier, et les modèles linéaire et puissance n'en ont pas. Laissez la moyenne vide, ou utilisez une famille comme la sphérique.</translation>
</message>
<message>
<source>{structure} is not a valid model in {dimension} dimensions. Give a period of at least {period}, a shorter range, or ratio=0 for a wave in one direction.</source>
<translation>{structure} n'est pas un modèle valide en {dimension} dimensions. Donnez une période d'au moins {period}, une portée plus courte, ou ratio=0 pour une onde dans une seule direction.</translation>
</message>
<message>
<source>The {family} family is not valid for these samples, which span {dimension} dimensions (longitude and latitude over a continent count as 3). Use the spherical family.</source>
<translation>La famille {family} n'est pas valide pour ces échantillons, qui occupent {dimension} dimensions (la longitude et la latitude à l'échelle d'un continent comptent pour 3). Utilisez la famille sphérique.</translation>
</message>
<message>
<source>The model text has {count} characters, and the limit is {limit}. Shorten it.</source>
<translation>Le texte du modèle a {count} caractères, et la limite est de {limit}. Raccourcissez-le.</translation>
</message>
<message>
<source>Expected + or * between structures.</source>
<translation>Un + ou un * est attendu entre les structures.</translation>
</message>
<message>
<source>{family} has no sill, so it cannot be multiplied. Add it with + instead.</source>
<translation>La famille {family} n'a pas de palier, et ne peut donc pas être multipliée. Ajoutez-la plutôt avec +.</translation>
</message>
<message>
<source>The model has more than {limit} structures. Use fewer.</source>
<translation>Le modèle a plus de {limit} structures. Utilisez-en moins.</translation>
</message>
<message>
<source>At the end of the model text: {problem}</source>
<translation>À la fin du texte du modèle : {problem}</translation>
</message>
<message>
<source>At character {position} of the model text ("{excerpt}"): {problem}</source>
<translation>Au caractère {position} du texte du modèle (« {excerpt} ») : {problem}</translation>
</message>
<message>
<source>A model with space(…) or time(…) needs samples with a time field.</source>
<translation>Un modèle avec space(…) ou time(…) demande des échantillons avec un champ de temps.</translation>
</message>
<message>
<source>Expected an opening bracket.</source>
<translation>Une parenthèse ouvrante est attendue.</translation>
</message>
<message>
<source>space(…) and time(…) cannot lie in each other. Multiply them.</source>
<translation>space(…) et time(…) ne peuvent pas s'imbriquer. Multipliez-les.</translation>
</message>
<message>
<source>Brackets nest more than {limit} deep. Use fewer.</source>
<translation>Les parenthèses s'imbriquent sur plus de {limit} niveaux. Utilisez-en moins.</translation>
</message>
<message>
<source>Expected a closing bracket.</source>
<translation>Une parenthèse fermante est attendue.</translation>
</message>
<message>
<source>Expected a structure, such as spherical(1, 500).</source>
<translation>Une structure est attendue, par exemple spherical(1, 500).</translation>
</message>
<message>
<source>Expected a comma or a closing bracket.</source>
<translation>Une virgule ou une parenthèse fermante est attendue.</translation>
</message>
<message>
<source>This number needs a name, as in azimuth=30 or exponent=1.5. Write decimals with a point, not a comma.</source>
<translation>Ce nombre doit avoir un nom, comme dans azimuth=30 ou exponent=1.5. Écrivez les décimales avec un point, pas une virgule.</translation>
</message>
<message>
<source>The {name} is given twice. Give it once.</source>
<translation>Le paramètre {name} est donné deux fois. Ne le donnez qu'une fois.</translation>
</message>
<message>
<source>Expected a number, such as 0.5.</source>
<translation>Un nombre est attendu, par exemple 0.5.</translation>
</message>
<message>
<source>With a time field, say what {family} varies with: put it in space(…) or time(…), as in nugget(1) + space(spherical(3, 900)) * time(exponential(1, 5)).</source>
<translation>Avec un champ de temps, dites avec quoi varie {family} : placez-le dans space(…) ou time(…), comme dans nugget(1) + space(spherical(3, 900)) * time(exponential(1, 5)).</translation>
</message>
<message>
<source>{family} has no sill, and a model over time needs one. Use a family such as exponential, with a long range.</source>
<translation>{family} n'a pas de palier, et un modèle dans le temps en demande un. Utilisez une famille telle que exponential, avec une longue portée.</translation>
</message>
<message>
<source>slope(…) cannot be multiplied. Add it with + instead.</source>
<translation>slope(…) ne peut pas être multiplié. Ajoutez-le plutôt avec +.</translation>
</message>
<message>
<source>Time has no directions. Give the anisotropy under space(…).</source>
<translation>Le temps n'a pas de directions. Donnez l'anisotropie dans space(…).</translation>
</message>
<message>
<source>"{name}" is not a model family. Did you mean "{close}"?</source>
<translation>« {name} » n'est pas une famille de modèles. Vouliez-vous dire « {close} » ?</translation>
</message>
<message>
<source>"{name}" is not a model family. Use one of: {known}.</source>
<translation>« {name} » n'est pas une famille de modèles. Choisissez parmi : {known}.</translation>
</message>
<message>
<source>{family} has no "{name}". It takes: {allowed}.</source>
<translation>{family} n'a pas de paramètre « {name} ». Ses paramètres sont : {allowed}.</translation>
</message>
<message>
<source>{family} has both a range and a scale. Give one of them.</source>
<translation>{family} a à la fois une portée (range) et une échelle (scale). N'en donnez qu'une.</translation>
</message>
<message>
<source>The sill of {family} is {value}. Give 0 or more.</source>
<translation>Le palier de {family} vaut {value}. Donnez 0 ou plus.</translation>
</message>
<message>
<source>The {name} of {family} is {value}. Give more than 0.</source>
<translation>Le paramètre {name} de {family} vaut {value}. Donnez plus de 0.</translation>
</message>
<message>
<source>The ratio of {family} is {value}. Give the shortest range over the longest, from 0 to 1, and the direction of the longest as the azimuth.</source>
<translation>Le rapport (ratio) de {family} vaut {value}. Donnez la plus petite portée divisée par la plus grande, de 0 à 1, et la direction de la plus grande comme azimut.</translation>
</message>
<message>
<source>The {name} of {family} is {value}. Give a number between {low} and {high}.</source>
<translation>Le paramètre {name} de {family} vaut {value}. Donnez un nombre entre {low} et {high}.</translation>
</message>
<message>
<source>{family} needs its {name}. Give {needed}.</source>
<translation>{family} exige son paramètre {name}. Donnez {needed}.</translation>
</message>
<message>
<source>{count} {count:sample lies|samples lie} on a barrier or just ashore, and {count:is|are} moved to the nearest side, by at most {distance} (first: feature {feature}). Check that it is the right side.</source>
<translation>{count} {count:échantillon est|échantillons sont} sur une barrière ou juste à terre, et {count:est déplacé|sont déplacés} du côté le plus proche, de {distance} au plus (premier : entité {feature}). Vérifiez que c'est le bon côté.</translation>
</message>
<message>
<source>{count} {count:sample lies|samples lie} more than {distance} outside the domain or inside a barrier, and {count:is|are} left out (first: feature {feature}).</source>
<translation>{count} {count:échantillon est|échantillons sont} à plus de {distance} hors du domaine ou dans une barrière, et {count:est écarté|sont écartés} (premier : entité {feature}).</translation>
</message>
<message>
<source>No sample lies in the domain and outside the barriers. Check each layer's CRS. Give water as the domain, or land as barriers.</source>
<translation>Aucun échantillon n'est dans le domaine et hors des barrières. Vérifiez le SCR de chaque couche. Indiquez l'eau comme domaine, ou la terre comme barrières.</translation>
</message>
<message>
<source>No path leads from a sample to any of the {targets}. Check the barriers, the domain and each CRS.</source>
<translation>Aucun chemin ne mène d'un échantillon aux {targets}. Vérifiez les barrières, le domaine et chaque SCR.</translation>
</message>
<message>
<source>{count} of the {targets} {count:lies|lie} in a part that no sample can reach, and {count:has|have} no estimate.</source>
<translation>{count} {targets} sont dans une partie qu'aucun échantillon n'atteint, et n'ont pas d'estimation.</translation>
</message>
<message>
<source>{breaklines} breaklines, along which the slope may break, and {contours} contours are used as {count} samples beside the points.</source>
<translation>{breaklines} lignes de rupture, le long desquelles la pente peut se rompre, et {contours} courbes de niveau servent de {count} échantillons en plus des points.</translation>
</message>
<message>
<source>At {count} of {total} places, the lines differ from the points beside them by {misfit} or more. Check every vertex's height, and that both hold the same variable, in the same unit and from the same datum.</source>
<translation>En {count} lieux sur {total}, les lignes diffèrent des points voisins de {misfit} ou plus. Vérifiez la hauteur de chaque sommet, et que les deux portent la même variable, dans la même unité et depuis la même référence.</translation>
</message>
<message>
<source>Every sample of "{name}" has parts that miss the total. Correct them, or the total.</source>
<translation>Dans tous les échantillons de "{name}", les parties s'écartent du total. Corrigez-les, ou corrigez le total.</translation>
</message>
<message>
<source>Field "{field}" has {count} {count:value|values} below 0 (first: feature {feature}), which no part of a total can be. Correct {count:it, or empty it if it marks|them, or empty them if they mark} a missing value.</source>
<translation>Le champ « {field} » a {count} {count:valeur|valeurs} sous 0 (première : entité {feature}), ce qu'aucune partie d'un total ne peut être. Corrigez cela, ou videz ce qui marque une valeur manquante.</translation>
</message>
<message>
<source>The fields typically add up to {typical}, and not to the total of {total}. Choose every part, correct the total, or leave it unset.</source>
<translation>Les champs totalisent en général {typical}, et non le total de {total}. Choisissez toutes les parties, corrigez le total, ou laissez-le vide.</translation>
</message>
<message>
<source>The parts of {count} {count:sample|samples} miss the total by over {percent}%, so {count:that sample is|those samples are} left out (first: feature {feature}, whose parts add up to {sum}).</source>
<translation>Les parties de {count} {count:échantillon|échantillons} manquent le total de plus de {percent} %, donc {count:il est écarté|ils sont écartés} (premier : entité {feature}, dont les parties font {sum}).</translation>
</message>
<message>
<source>The parts of {count} {count:sample|samples} miss the total a little, and are scaled to it.</source>
<translation>Les parties de {count} {count:échantillon|échantillons} manquent un peu le total, et y sont ramenées.</translation>
</message>
<message>
<source>{count} {count:sample lacks|samples lack} one part, which is taken to be what the others leave of the total.</source>
<translation>Il manque une partie à {count} {count:échantillon|échantillons} : elle est prise pour ce que les autres laissent du total.</translation>
</message>
<message>
<source>have no size above 0 in "{name}"</source>
<translation>n'ont pas d'effectif supérieur à 0 dans « {name} »</translation>
</message>
<message>
<source>The count of feature {feature} is negative. Correct it, or leave the size unset.</source>
<translation>Le comptage de l'entité {feature} est négatif. Corrigez-le, ou laissez l'effectif vide.</translation>
</message>
<message>
<source>The counts are not whole numbers, so they are taken for amounts, such as a catch by weight, and divided by their sizes. If they are rates already, multiply them by their sizes first.</source>
<translation>Les comptages ne sont pas entiers : ils sont donc pris pour des quantités, comme une capture en poids, et divisés par leurs effectifs. Si ce sont déjà des taux, multipliez-les d'abord par leurs effectifs.</translation>
</message>
<message>
<source>The counts are taken for cases among trials, so the rate is from 0 to 1.</source>
<translation>Les comptages sont pris pour des cas parmi des essais, donc le taux va de 0 à 1.</translation>
</message>
<message>
<source>The counts are taken for events by effort, so the rate may pass 1.</source>
<translation>Les comptages sont pris pour des événements par effort, donc le taux peut dépasser 1.</translation>
</message>
<message>
<source>Only {count} counts exceed their size (first: feature {feature}). If the sizes are people or trials, correct those, and the rate will stay below 1.</source>
<translation>Seuls {count} comptages dépassent leur effectif (le premier : entité {feature}). Si les effectifs sont des personnes ou des essais, corrigez-les, et le taux restera sous 1.</translation>
</message>
<message>
<source>{count} {count:value is|values are} censored, and nothing need be set for them. These figures take an inferred value for each. Do not replace them with half the limit.</source>
<translation>{count} {count:valeur est censurée|valeurs sont censurées}, et il n'y a rien à régler. Ces chiffres prennent une valeur déduite pour chacune. Ne les remplacez pas par la moitié de la limite.</translation>
</message>
<message>
<source>{count} samples have the least value, {value}. If it stands for a non-detect, write the limit as in &lt;0.1, or mark those samples in a non-detect flag field.</source>
<translation>{count} échantillons ont la plus petite valeur, {value}. Si elle représente une non-détection, écrivez la limite comme dans &lt;0.1, ou marquez ces échantillons dans un champ indicateur de non-détection.</translation>
</message>
<message>
<source>Bounds: the values look like shares of {whole}. If they are, set the lower bound to 0 and the upper bound to {whole}, or the map will overshoot them.</source>
<translation>Bornes : les valeurs semblent être des parts de {whole}. Si c'est le cas, mettez la borne inférieure à 0 et la borne supérieure à {whole}, sinon la carte les dépassera.</translation>
</message>
<message>
<source>Directions: values near 0 lie beside values near 360. If they are directions, set the cycle to 360, or the map will turn the wrong way round between them.</source>
<translation>Directions : des valeurs proches de 0 côtoient des valeurs proches de 360. Si ce sont des directions, mettez le cycle à 360, sinon la carte tournera dans le mauvais sens entre elles.</translation>
</message>
<message>
<source>Composition: the fields {names} add up to {total}. Map them together with Kriging of many fields and that total, so that the maps add up to it too.</source>
<translation>Composition : les champs {names} totalisent {total}. Cartographiez-les ensemble avec Krigeage de plusieurs champs et ce total, pour que les cartes le totalisent aussi.</translation>
</message>
<message>
<source>Counts: the values look like counts, and "{size}" like the people, trials or effort behind them. If so, choose it as the size field. The map is then the rate, and a small sample counts for less.</source>
<translation>Comptages : les valeurs ressemblent à des comptages, et « {size} » aux personnes, aux essais ou à l'effort derrière eux. Si oui, choisissez-le comme champ d'effectif. La carte est alors le taux, et un petit échantillon compte moins.</translation>
</message>
<message>
<source>Offsets: where the classes of "{name}" meet, the values jump by about {step}. If they are machines, campaigns or laboratories, choose it as the source field. If they are kinds of ground, it is a class drift.</source>
<translation>Décalages : là où les classes de « {name} » se rencontrent, les valeurs sautent d'environ {step}. Si ce sont des machines, des campagnes ou des laboratoires, choisissez-le comme champ de source. Si ce sont des types de terrain, c'est une dérive de classes.</translation>
</message>
<message>
<source>One sample lies far from all the others (feature {feature}, at {x}, {y}). It is kept, but the default extent and the automatic model ignore it. Check its coordinates, or filter it out.</source>
<translation>Un échantillon est loin de tous les autres (entité {feature}, en {x}, {y}). Il est conservé, mais l'emprise par défaut et le modèle automatique l'ignorent. Vérifiez ses coordonnées, ou écartez-le par un filtre.</translation>
</message>
<message>
<source>{count} samples lie far from all the others (first: feature {feature}, at {x}, {y}). They are kept, but the default extent and the automatic model ignore them. Check their coordinates, or filter them out.</source>
<translation>{count} échantillons sont loin de tous les autres (le premier : entité {feature}, en {x}, {y}). Ils sont conservés, mais l'emprise par défaut et le modèle automatique les ignorent. Vérifiez leurs coordonnées, ou filtrez-les.</translation>
</message>
<message>
<source>There are no samples. Give at least one point with a value.</source>
<translation>Il n'y a aucun échantillon. Donnez au moins un point avec une valeur.</translation>
</message>
<message>
<source>The coordinates have {count} columns. Give 1 to 3, or longitude and latitude.</source>
<translation>Les coordonnées ont {count} colonnes. Donnez-en de 1 à 3, ou la longitude et la latitude.</translation>
</message>
<message>
<source>Give one name for each column of drift values.</source>
<translation>Donnez un nom à chaque colonne de valeurs de dérive.</translation>
</message>
<message>
<source>A measurement-error variance is negative. Give 0 or more.</source>
<translation>Une variance d'erreur de mesure est négative. Donnez 0 ou plus.</translation>
</message>
<message>
<source>The coordinates are not longitude and latitude in degrees. Give longitude first, or leave `geographic` off for planar coordinates.</source>
<translation>Les coordonnées ne sont pas des longitudes et des latitudes en degrés. Donnez la longitude en premier, ou laissez `geographic` désactivé pour des coordonnées planes.</translation>
</message>
<message>
<source>With a vertical coordinate, longitude and latitude must stay within about 1,200 km of their centre. Project the samples, or split them.</source>
<translation>Avec une coordonnée verticale, les longitudes et latitudes doivent rester à moins d'environ 1 200 km de leur centre. Projetez les échantillons, ou scindez-les.</translation>
</message>
<message>
<source>There {count:is|are} {count} {count:point|points} but {rows} {rows:row|rows} of {name}. Give one row for each point.</source>
<translation>Il y a {count} points mais {rows} lignes de « {name} ». Donnez une ligne par point.</translation>
</message>
<message>
<source>Row {row} of {name} holds {value}. Leave out samples with missing or infinite numbers, and rescale numbers beyond {limit}.</source>
<translation>La ligne {row} de « {name} » contient {value}. Écartez les échantillons aux nombres manquants ou infinis, et changez l'échelle des nombres au-delà de {limit}.</translation>
</message>
<message>
<source>{count:has|have} no value of "{name}"</source>
<translation>{count:n'a|n'ont} pas de valeur de « {name} »</translation>
</message>
<message>
<source>No sample is left in "{layer}": the last {count} {lack}. Check the fields, and the CRS and extent of each layer.</source>
<translation>Il ne reste aucun échantillon dans « {layer} » : les {count} derniers {lack}. Vérifiez les champs, ainsi que le SCR et l'emprise de chaque couche.</translation>
</message>
<message>
<source>{count} of {total} features in "{layer}" {lack}, and {count:is|are} left out (first: feature {feature}).</source>
<translation>{count} des {total} entités de « {layer} » {lack}, et {count:est écartée|sont écartées} (première : entité {feature}).</translation>
</message>
<message>
<source>"{name}" is {mark} at {count} {count:sample|samples}, which is taken to mean no value.</source>
<translation>« {name} » vaut {mark} pour {count} {count:échantillon|échantillons}, ce qui est pris pour une absence de valeur.</translation>
</message>
<message>
<source>{count} {count:value|values} of "{name}" {count:is|are} negative, and all of them are one of: {limits}. They are used as numbers, but probably stand for values below a detection limit. To have them read so, make a text field in the Field calculator with {formula} and choose that.</source>
<translation>{count} valeurs de « {name} » sont négatives, et toutes sont parmi : {limits}. Elles sont utilisées comme des nombres, mais représentent sans doute des valeurs sous une limite de détection. Pour qu'elles soient lues ainsi, créez un champ de texte dans la Calculatrice de champs avec {formula} et choisissez-le.</translation>
</message>
<message>
<source>"{name}" is {mark} at {count} {count:sample|samples} (first: feature {feature}). That is likely a missing-value mark, but it is used as a number. Filter those samples out, or set them to NULL.</source>
<translation>« {name} » vaut {mark} pour {count} {count:échantillon|échantillons} (premier : entité {feature}). C'est sans doute un code de valeur manquante, mais il est utilisé comme un nombre. Filtrez ces échantillons, ou mettez-les à NULL.</translation>
</message>
<message>
<source>At the samples, field "{field}" and raster "{raster}" typically differ by {gap}. They must be the same variable in the same unit, and listed in the same order.</source>
<translation>Aux échantillons, le champ « {field} » et le raster « {raster} » diffèrent typiquement de {gap}. Ils doivent être la même variable dans la même unité, et être listés dans le même ordre.</translation>
</message>
<message>
<source>"{layer}" lies far from every sample. Check its CRS.</source>
<translation>« {layer} » est loin de tous les échantillons. Vérifiez son SCR.</translation>
</message>
<message>
<source>{count} in the time field's unit</source>
<translation>{count} dans l'unité du champ de temps</translation>
</message>
<message>
<source>{count} {count:hour|hours}</source>
<translation>{count} {count:heure|heures}</translation>
</message>
<message>
<source>1 day</source>
<translation>1 jour</translation>
</message>
<message>
<source>{count} {count:day|days}</source>
<translation>{count} {count:jour|jours}</translation>
</message>
<message>
<source>The model is the mean of {count} {count:fit|fits}, weighted by AIC.</source>
<translation>Le modèle est la moyenne de {count} ajustements, pondérés par l'AIC.</translation>
</message>
<message>
<source>Of {count} {count:candidate|candidates} this one has the least weighted squared error, once each fitted number is charged {percent}% of it.</source>
<translation>Sur {count} candidats, celui-ci a la plus faible erreur quadratique pondérée, après une pénalité de {percent} % par nombre ajusté.</translation>
</message>
<message>
<source>The structures were given, and their free numbers fitted.</source>
<translation>Les structures ont été fournies, et leurs nombres libres ajustés.</translation>
</message>
<message>
<source>Fitting {needed} numbers needs at least {needed} lag classes with pairs, and the variogram has {count}. Use more samples or lags, or hold some numbers fixed.</source>
<translation>Ajuster {needed} nombres exige au moins {needed} classes de distance avec des paires, et le variogramme en a {count}. Utilisez plus d'échantillons ou de pas, ou fixez certains nombres.</translation>
</message>
<message>
<source>Fitting anisotropy needs a variogram in 2 or more directions. Compute it again with azimuths such as 0,45,90,135.</source>
<translation>Ajuster l'anisotropie exige un variogramme dans au moins 2 directions. Recalculez-le avec des azimuts comme 0,45,90,135.</translation>
</message>
<message>
<source>The variogram is 0 at every lag: the values do not vary, so there is nothing to fit. Check the field.</source>
<translation>Le variogramme vaut 0 à chaque pas : les valeurs ne varient pas, il n'y a donc rien à ajuster. Vérifiez le champ.</translation>
</message>
<message>
<source>The trend and drift explain {percent}% of the variance, and what is left is mostly noise. The map therefore follows them closely.</source>
<translation>La tendance et la dérive expliquent {percent} % de la variance, et le reste est surtout du bruit. La carte les suit donc de près.</translation>
</message>
<message>
<source>The values do not vary about the trend and drift, which explain them exactly. The variance is therefore 0.</source>
<translation>Les valeurs ne varient pas autour de la tendance et de la dérive, qui les expliquent exactement. La variance vaut donc 0.</translation>
</message>
<message>
<source>The values do not vary, so the map is constant and its variance is 0.</source>
<translation>Les valeurs ne varient pas. La carte est donc constante et sa variance vaut 0.</translation>
</message>
<message>
<source>Fitting a model needs at least {needed} samples at different places, and there {count:is|are} {count}. Add samples, or give a model such as linear(1).</source>
<translation>Ajuster un modèle exige au moins {needed} échantillons à des emplacements différents, et il y en a {count}. Ajoutez des échantillons, ou donnez un modèle comme linear(1).</translation>
</message>
<message>
<source>With these structures some samples are exact copies of others, so the likelihood cannot be computed. Add a nugget and leave its sill free.</source>
<translation>Avec ces structures, certains échantillons sont des copies exactes d'autres, et la vraisemblance ne peut pas être calculée. Ajoutez une pépite et laissez son palier libre.</translation>
</message>
<message>
<source>Of the fits with and without anisotropy, this one has the lowest AIC.</source>
<translation>Parmi les ajustements avec et sans anisotropie, celui-ci a le plus faible AIC.</translation>
</message>
<message>
<source>The samples cannot show anisotropy: they are few, on a line, or all alike.</source>
<translation>Les échantillons ne peuvent pas montrer d'anisotropie : ils sont peu nombreux, alignés ou tous semblables.</translation>
</message>
<message>
<source>Values stay alike the longest along azimuth {azimuth}°. Across it, the range is {ratio} times as long.</source>
<translation>Les valeurs se ressemblent le plus loin selon l'azimut {azimuth}°. Perpendiculairement, la portée est multipliée par {ratio}.</translation>
</message>
<message>
<source>There is no clear anisotropy. The best fit has azimuth {azimuth}° and ratio {ratio}, which chance could give.</source>
<translation>Il n'y a pas d'anisotropie nette. Le meilleur ajustement a un azimut de {azimuth}° et un rapport de {ratio}, ce qui peut être dû au hasard.</translation>
</message>
<message>
<source>The trend and drift explain {percent}% of the variance, and what is left is noise without spatial structure. The map therefore follows them alone.</source>
<translation>La tendance et la dérive expliquent {percent} % de la variance, et le reste est un bruit sans structure spatiale. La carte ne suit donc qu'elles.</translation>
</message>
<message>
<source>No spatial structure was found: the model is a pure nugget, or nearly. Near samples are no more alike than distant ones, so a kriged map is just the mean. Check for outliers, try a drift, or sample more closely.</source>
<translation>Aucune structure spatiale n'a été trouvée : le modèle est une pépite pure, ou presque. Les échantillons proches ne se ressemblent pas plus que les éloignés, et une carte krigée se réduit à la moyenne. Cherchez des valeurs aberrantes, essayez une dérive, ou échantillonnez plus densément.</translation>
</message>
<message>
<source>The variogram reaches no sill within {longest}. That often means a trend: try a linear trend or a drift. Sill and range mean little here, though the model still serves for kriging between samples.</source>
<translation>Le variogramme n'atteint pas de palier avant {longest}. Cela indique souvent une tendance : essayez une tendance linéaire ou une dérive. Le palier et la portée ont ici peu de sens, mais le modèle convient encore pour kriger entre les échantillons.</translation>
</message>
<message>
<source>The fitted range, {range}, lies beyond the longest lag, {longest}, so range and sill are uncertain. Use a longer largest distance, or try a trend.</source>
<translation>La portée ajustée, {range}, dépasse le dernier pas, {longest}. La portée et le palier sont donc incertains. Augmentez la distance maximale, ou essayez une tendance.</translation>
</message>
<message>
<source>No barrier lengthens any path by much, so distances are straight.</source>
<translation>Aucune barrière n'allonge beaucoup un chemin, les distances sont donc en ligne droite.</translation>
</message>
<message>
<source>Distances are measured round the barriers.</source>
<translation>Les distances sont mesurées en contournant les barrières.</translation>
</message>
<message>
<source>{distances} The samples lie in {count} parts that no path joins, and these share only the model and the mean.</source>
<translation>{distances} Les échantillons sont dans {count} parties qu'aucun chemin ne relie, et qui ne partagent que le modèle et la moyenne.</translation>
</message>
<message>
<source>In longitude and latitude, the samples and the barriers must stay within about 3,800 km of the samples' centre. Clip the barriers, or project the samples.</source>
<translation>En longitude et latitude, les échantillons et les barrières doivent rester à moins d'environ 3 800 km du centre des échantillons. Découpez les barrières, ou projetez les échantillons.</translation>
</message>
<message>
<source>Cells of {size} would make {cells} of them, and the limit is {limit}. A cell size of {enough} gives about 25 million. Give a larger size or a smaller extent.</source>
<translation>Des cellules de {size} seraient au nombre de {cells}, et la limite est de {limit}. Une taille de cellule de {enough} en donne environ 25 millions. Donnez une taille plus grande ou une emprise plus petite.</translation>
</message>
<message>
<source>In the model file, a "shift" under "automatic" is below 0. Save the model again.</source>
<translation>Dans le fichier de modèle, un "shift" sous "automatic" est inférieur à 0. Enregistrez de nouveau le modèle.</translation>
</message>
<message>
<source>In the model file, a model under "automatic" has no "transform". Remove "automatic" to use only the model under "structures", or save the model again.</source>
<translation>Dans le fichier de modèle, un modèle sous "automatic" n'a pas de "transform". Supprimez "automatic" pour n'utiliser que le modèle sous "structures", ou enregistrez de nouveau le modèle.</translation>
</message>
<message>
<source>In the model file, "automatic" must list models with weights that sum to 1. Remove it to use only the model under "structures", or save the model again.</source>
<translation>Dans le fichier de modèle, "automatic" doit lister des modèles dont la somme des poids vaut 1. Supprimez-le pour n'utiliser que le modèle sous "structures", ou enregistrez de nouveau le modèle.</translation>
</message>
<message>
<source>In the model file, "curves" is incomplete or damaged. Remove "automatic" to use only the model under "structures", or save the model again.</source>
<translation>Dans le fichier de modèle, "curves" est incomplet ou endommagé. Supprimez "automatic" pour n'utiliser que le modèle sous "structures", ou enregistrez de nouveau le modèle.</translation>
</message>
<message>
<source>In the model file, "field" must be a name in quotes.</source>
<translation>Dans le fichier de modèle, "field" doit être un nom entre guillemets.</translation>
</message>
<message>
<source>In the model file, "cleaning" may hold "outliers", "tracks" and "source_field".</source>
<translation>Dans le fichier de modèle, "cleaning" peut contenir "outliers", "tracks" et "source_field".</translation>
</message>
<message>
<source>A model file has at most {limit} bytes, and this one has more. Choose a file saved by a fit or by Define model.</source>
<translation>Un fichier de modèle fait au plus {limit} octets, et celui-ci en fait plus. Choisissez un fichier enregistré par un ajustement ou par Définir un modèle.</translation>
</message>
<message>
<source>The model file is empty. Save the model again, or choose another file.</source>
<translation>Le fichier de modèle est vide. Enregistrez de nouveau le modèle, ou choisissez un autre fichier.</translation>
</message>
<message>
<source>The model file is not Unicode text. Save it as UTF-8, or choose a file saved by a fit or by Define model.</source>
<translation>Le fichier de modèle n'est pas du texte Unicode. Enregistrez-le en UTF-8, ou choisissez un fichier enregistré par un ajustement ou par Définir un modèle.</translation>
</message>
<message>
<source>The model file is not valid JSON at line {line}, column {column} ({reason}). Correct it there, or choose a file saved by a fit or by Define model.</source>
<translation>Le fichier de modèle n'est pas du JSON valide à la ligne {line}, colonne {column} ({reason}). Corrigez-le à cet endroit, ou choisissez un fichier enregistré par un ajustement ou par Définir un modèle.</translation>
</message>
<message>
<source>This is not a Variokrige model file. Choose a file saved by a fit or by Define model.</source>
<translation>Ce n'est pas un fichier de modèle Variokrige. Choisissez un fichier enregistré par un ajustement ou par Définir un modèle.</translation>
</message>
<message>
<source>The model file has format version {version}, and this Variokrige reads up to {known}. Update the plugin.</source>
<translation>Le fichier de modèle est au format de version {version}, et ce Variokrige lit jusqu'à la version {known}. Mettez à jour l'extension.</translation>
</message>
<message>
<source>The model file gives "{key}" twice. Remove one.</source>
<translation>Le fichier de modèle contient "{key}" deux fois. Retirez-en un.</translation>
</message>
<message>
<source>In the model file, "drift" must be a list of names.</source>
<translation>Dans le fichier de modèle, "drift" doit être une liste de noms.</translation>
</message>
<message>
<source>In the model file, "bounds" must list two numbers, or null for a bound that is open.</source>
<translation>Dans le fichier de modèle, "bounds" doit lister deux nombres, ou null pour une borne ouverte.</translation>
</message>
<message>
<source>In the model file, "cokriging" must hold model texts by label.</source>
<translation>Dans le fichier de modèle, "cokriging" doit contenir des textes de modèle par étiquette.</translation>
</message>
<message>
<source>In column "{name}", "{text}" is read as thousands ({count} such {count:cell|cells}), because other cells show that the decimal mark is "{mark}". If that is wrong, correct them.</source>
<translation>Dans la colonne « {name} », « {text} » est lu en milliers ({count} cellules de ce genre), car d'autres cellules montrent que le séparateur décimal est « {mark} ». Si c'est faux, corrigez-les.</translation>
</message>
<message>
<source>In column "{name}", "{text}" is read as having decimals. If its point marks thousands, choose the comma as the decimal mark.</source>
<translation>Dans la colonne « {name} », « {text} » est lu avec des décimales. Si son point sépare les milliers, choisissez la virgule comme séparateur décimal.</translation>
</message>
<message>
<source>In column "{name}", {count} {count:cell|cells} such as "{text}" {count:is|are} read as negative. If that is wrong, correct them.</source>
<translation>Dans la colonne « {name} », {count} cellules comme « {text} » sont lues comme négatives. Si c'est faux, corrigez-les.</translation>
</message>
<message>
<source>"{label}" has the range "{text}". After "by", give a step that leads to its end within {limit} steps, as in 300 to 210 by -5.</source>
<translation>« {label} » contient la plage « {text} ». Après "by", donnez un pas qui mène à sa fin en {limit} pas au plus, comme dans 300 to 210 by -5.</translation>
</message>
<message>
<source>"{label}" is "{text}". Give numbers between commas, such as 0.5,2, or a range such as 0 to 20 by 5, without thousands separators. With decimal commas, use semicolons: 0,5;2.</source>
<translation>« {label} » vaut « {text} ». Donnez des nombres séparés par des virgules, par exemple 0.5,2, ou une plage comme 0 to 20 by 5, sans séparateur de milliers. Avec des virgules décimales, utilisez des points-virgules : 0,5;2.</translation>
</message>
<message>
<source>In the model file, "over_time" is incomplete or damaged. Remove its "automatic" part and check its "model", or save the model again.</source>
<translation>Dans le fichier de modèle, "over_time" est incomplet ou endommagé. Supprimez sa partie "automatic" et vérifiez son "model", ou enregistrez de nouveau le modèle.</translation>
</message>
<message>
<source>"{name}" must be a number, such as 0.5.</source>
<translation>"{name}" doit être un nombre, par exemple 0.5.</translation>
</message>
<message>
<source>The model file lists no "structures". Save the model again.</source>
<translation>Le fichier de modèle ne liste pas de "structures". Réenregistrez le modèle.</translation>
</message>
<message>
<source>"product" must list its structures.</source>
<translation>"product" doit lister ses structures.</translation>
</message>
<message>
<source>In structure {number} of the model file: {problem}</source>
<translation>Dans la structure {number} du fichier de modèle : {problem}</translation>
</message>
<message>
<source>Each structure needs a "family" and its numbers.</source>
<translation>Chaque structure doit avoir une "family" et ses nombres.</translation>
</message>
<message>
<source>The variogram table has no column "{name}". Choose a table made by the Variogram algorithm, or one with distance, gamma and pairs.</source>
<translation>La table de variogramme n'a pas de colonne « {name} ». Choisissez une table créée par l'algorithme Variogramme, ou une table avec distance, gamma et pairs.</translation>
</message>
<message>
<source>A variogram table has at most {limit} rows. Use fewer lags.</source>
<translation>Une table de variogramme a au plus {limit} lignes. Utilisez moins de pas.</translation>
</message>
<message>
<source>The variogram table has time lags. Only its {count} {count:class|classes} at time lag 0 {count:is|are} used, which describe the map of any one time. For a model over time, use Fit by likelihood with the time field.</source>
<translation>La table du variogramme a des pas de temps. Seules ses {count} classes au pas de temps 0 sont utilisées ; elles décrivent la carte d'un instant donné. Pour un modèle dans le temps, utilisez Ajuster par vraisemblance avec le champ de temps.</translation>
</message>
<message>
<source>The variogram table has no row with a distance, a gamma and pairs. Compute it again.</source>
<translation>La table de variogramme n'a aucune ligne où distance, gamma et pairs sont renseignés. Recalculez-la.</translation>
</message>
<message>
<source>{count} {count:row|rows} of the variogram table {count:lacks|lack} a distance, a gamma or pairs, and {count:is|are} left out.</source>
<translation>{count} {count:ligne|lignes} de la table du variogramme {count:n'a|n'ont} pas de distance, de gamma ou de paires, et {count:est écartée|sont écartées}.</translation>
</message>
<message>
<source>{count} {count:row|rows} of the variogram table {count:holds|are} totals or statistics, such as "{label}", and {count:is|are} left out.</source>
<translation>{count} {count:ligne|lignes} de la table du variogramme {count:contient|contiennent} des totaux ou des statistiques, comme « {label} », et {count:est écartée|sont écartées}.</translation>
</message>
<message>
<source>Row {row} of the variogram table has "{text}" as its {name}, which could have decimals or thousands. Save the table without thousands separators, and with four decimals or more.</source>
<translation>La ligne {row} de la table du variogramme a « {text} » pour {name}, ce qui peut noter des décimales ou des milliers. Enregistrez la table sans séparateur de milliers, avec au moins quatre décimales.</translation>
</message>
<message>
<source>Row {row} of the variogram table has "{text}" as its {name}. Write a plain number.</source>
<translation>La ligne {row} de la table de variogramme contient « {text} » dans la colonne {name}. Écrivez un simple nombre.</translation>
</message>
<message>
<source>Row {row} of the variogram table has a negative or impossibly large number. Correct or remove it.</source>
<translation>La ligne {row} de la table de variogramme contient un nombre négatif ou démesuré. Corrigez-la ou retirez-la.</translation>
</message>
<message>
<source>The variogram table mixes rows with different values of "{name}". Fit one variogram at a time.</source>
<translation>La table de variogramme mêle des lignes avec des valeurs différentes de « {name} ». Ajustez un seul variogramme à la fois.</translation>
</message>
<message>
<source>Give quantiles as probabilities between 0 and 1, such as 0.05,0.95.</source>
<translation>Donnez les quantiles sous forme de probabilités entre 0 et 1, par exemple 0.05,0.95.</translation>
</message>
<message>
<source>On a cycle no value is above another, so a threshold has no meaning. Leave it unset.</source>
<translation>Sur un cycle aucune valeur n'est au-dessus d'une autre, donc un seuil n'a pas de sens. Laissez-le vide.</translation>
</message>
<message>
<source>The model is 0 at every distance, but the values vary. Give a sill above 0.</source>
<translation>Le modèle vaut 0 à toute distance, mais les valeurs varient. Donnez un palier supérieur à 0.</translation>
</message>
<message>
<source>Under a model without a sill, values wander without limit, so {what} has no meaning. Use a family such as spherical or exponential.</source>
<translation>Avec un modèle sans palier, les valeurs fluctuent sans limite, et {what} n'a donc pas de sens. Utilisez une famille comme la sphérique ou l'exponentielle.</translation>
</message>
<message>
<source>{kind}, from {search}.</source>
<translation>{kind}, en utilisant {search}.</translation>
</message>
<message>
<source>Simple kriging with mean {mean}</source>
<translation>Krigeage simple de moyenne {mean}</translation>
</message>
<message>
<source>Universal kriging with a linear trend</source>
<translation>Krigeage universel avec tendance linéaire</translation>
</message>
<message>
<source>Universal kriging with a quadratic trend</source>
<translation>Krigeage universel avec tendance quadratique</translation>
</message>
<message>
<source>Kriging with external drift ({names})</source>
<translation>Krigeage avec dérive externe ({names})</translation>
</message>
<message>
<source>{kind} and external drift ({names})</source>
<translation>{kind} et dérive externe ({names})</translation>
</message>
<message>
<source>{kind} after the transform {name}</source>
<translation>{kind} après la transformation {name}</translation>
</message>
<message>
<source>{count} of the {targets} {count:lies|lie} in a class of "{name}" that no sample has. It is taken to be an average class, and the error there is wider.</source>
<translation>{count} {targets} sont dans une classe de « {name} » qu'aucun échantillon n'a. Elle est prise pour une classe moyenne, et l'erreur y est plus grande.</translation>
</message>
<message>
<source>At {percent}% of the {targets} ({count}), a drift such as "{name}" lies well outside the sampled range of {low} to {high}: it runs from {least} to {most}. The estimate there assumes that its effect goes on unchanged, which shifts the value by up to about {shift}. Check those places, or mask them.</source>
<translation>Pour {percent} % des {targets} ({count}), une dérive comme « {name} » sort nettement de la plage échantillonnée, de {low} à {high} : elle va de {least} à {most}. L'estimation y suppose que son effet se poursuit tel quel, ce qui décale la valeur jusqu'à environ {shift}. Vérifiez ces lieux, ou masquez-les.</translation>
</message>
<message>
<source>Stray samples have values too low for the automatic transform, so they are kriged as if they had the lowest of the other values. Filter them out.</source>
<translation>Des échantillons isolés ont des valeurs trop basses pour la transformation automatique. Ils sont donc krigés comme s'ils avaient la plus basse des autres valeurs. Écartez-les par un filtre.</translation>
</message>
<message>
<source>Like the samples, each target needs {axes} {axes:coordinate|coordinates} and {drifts} drift {drifts:value|values}. Give one row of each for every target.</source>
<translation>Comme les échantillons, chaque cible doit avoir {axes} coordonnées et {drifts} valeurs de dérive. Donnez une ligne de chaque pour chaque cible.</translation>
</message>
<message>
<source>Give a weight of 0 or more for each node of each block.</source>
<translation>Donnez un poids de 0 ou plus à chaque nœud de chaque bloc.</translation>
</message>
<message>
<source>With this model the kriging equations have no solution: it makes some samples exact copies of others. Add a small nugget to the model.</source>
<translation>Avec ce modèle, les équations de krigeage n'ont pas de solution : il fait de certains échantillons des copies exactes d'autres. Ajoutez une petite pépite au modèle.</translation>
</message>
<message>
<source>The likelihood is Vecchia's approximation, from {used} of the {count} samples in groups at every scale.</source>
<translation>La vraisemblance est l'approximation de Vecchia, d'après {used} des {count} échantillons, en groupes à toutes les échelles.</translation>
</message>
<message>
<source>A quantile is {value}. Give probabilities between 0 and 1, such as 0.05.</source>
<translation>Un quantile vaut {value}. Donnez des probabilités entre 0 et 1, par exemple 0.05.</translation>
</message>
<message>
<source>The search asks for at least {least} and at most {most} samples. Give a minimum of 1 or more that is no larger than the maximum.</source>
<translation>La recherche demande au moins {least} et au plus {most} échantillons. Donnez un minimum de 1 ou plus, qui ne dépasse pas le maximum.</translation>
</message>
<message>
<source>The search radius is {radius}. Give more than 0, or leave it unset.</source>
<translation>Le rayon de recherche vaut {radius}. Donnez plus de 0, ou laissez-le vide.</translation>
</message>
<message>
<source>Kriging with all samples takes at most {limit}, and there are {count}. Choose the automatic search or nearest without seams, which have no limit.</source>
<translation>Le krigeage avec tous les échantillons en accepte au plus {limit}, et il y en a {count}. Choisissez la recherche « Automatique » ou « Les plus proches, sans discontinuités », qui n'ont pas de limite.</translation>
</message>
<message>
<source>A moving neighbourhood takes at most {limit} samples, not {count}. Give fewer, or search all samples.</source>
<translation>Un voisinage glissant accepte au plus {limit} échantillons, et non {count}. Donnez-en moins, ou choisissez la recherche « Tous les échantillons ».</translation>
</message>
<message>
<source>The search asks for at least {least} samples, and there {count:is|are} {count}. Lower the minimum.</source>
<translation>La recherche demande au moins {least} échantillons, et il y en a {count}. Abaissez le minimum.</translation>
</message>
<message>
<source>All samples are used, so the radius and sectors are not. Search the nearest.</source>
<translation>Tous les échantillons sont utilisés. Le rayon et les secteurs sont donc ignorés. Choisissez la recherche « Les plus proches ».</translation>
</message>
<message>
<source>Patches have no radius or sectors, so those are not used. Search the nearest.</source>
<translation>Les voisinages partagés n’ont ni rayon ni secteurs, qui ne sont donc pas utilisés. Cherchez les plus proches.</translation>
</message>
<message>
<source>Sectors are not used without seams, as their edges would leave some. This search looks across gaps by itself.</source>
<translation>La recherche sans discontinuités n'utilise pas de secteurs, car leurs bords en créeraient. Elle cherche d'elle-même au-delà des lacunes.</translation>
</message>
<message>
<source>{count:the|all} {count} {count:sample|samples}</source>
<translation>la totalité des {count} échantillons</translation>
</message>
<message>
<source>patches of {size} of the {count} samples, blended</source>
<translation>des voisinages partagés de {size} des {count} échantillons, fondus</translation>
</message>
<message>
<source>the nearest {most} of {count} samples, without seams</source>
<translation>les {most} plus proches des {count} échantillons, sans discontinuités</translation>
</message>
<message>
<source>the nearest {most} of {count} samples</source>
<translation>les {most} plus proches des {count} échantillons</translation>
</message>
<message>
<source>{search}, in {sectors} sectors</source>
<translation>{search}, en {sectors} secteurs</translation>
</message>
<message>
<source>{search}, within {radius}</source>
<translation>{search}, dans un rayon de {radius}</translation>
</message>
<message>
<source>With this model the kriging equations have no stable solution: it is very smooth, or samples lie very close together. A nugget of {added} was added, the size that suits the samples best. To choose it yourself, put a nugget in the model.</source>
<translation>Avec ce modèle, les équations de krigeage n'ont pas de solution stable : il est très lisse, ou des échantillons sont très rapprochés. Une pépite de {added} a été ajoutée, la valeur qui convient le mieux aux échantillons. Pour la choisir vous-même, mettez une pépite dans le modèle.</translation>
</message>
<message>
<source>{count} samples share their value with many others. Their normal scores are inferred from their neighbours.</source>
<translation>{count} échantillons partagent leur valeur avec beaucoup d'autres. Leurs scores normaux sont déduits de leurs voisins.</translation>
</message>
<message>
<source>{count} of the {targets} {count:lies|lie} outside the domain or inside a barrier, and {count:has|have} no estimate.</source>
<translation>{count} {targets} sont hors du domaine ou dans une barrière, et n'ont pas d'estimation.</translation>
</message>
<message>
<source>{count} of the {targets} {count:has|have} no drift value, and so no estimate.</source>
<translation>{count} {targets} n'ont pas de valeur de dérive, donc pas d'estimation.</translation>
</message>
<message>
<source>{count} of the {targets} {count:has|have} too few samples within the radius, and so no estimate.</source>
<translation>{count} {targets} ont trop peu d'échantillons dans le rayon, donc pas d'estimation.</translation>
</message>
<message>
<source>{count} of the {targets} {count:has|have} a negative estimate, though no sample is negative. If the variable can be negative, as a temperature can, that may well be right. If it cannot, set the lower bound to 0.</source>
<translation>{count} {targets} ont une estimation négative, bien qu'aucun échantillon ne le soit. Si la variable peut être négative, comme une température, cela peut être juste. Sinon, fixez la borne inférieure à 0.</translation>
</message>
<message>
<source>At {count} of the {targets} the neighbours could not tell the trend or drift, so the coefficients from all samples stood in.</source>
<translation>Pour {count} {targets}, les voisins n'ont pas permis d'estimer la tendance ou la dérive. Les coefficients issus de tous les échantillons ont servi à la place.</translation>
</message>
<message>
<source>None of the {targets} could be estimated: {drift} {drift:lacks|lack} a drift value, {near} {near:has|have} too few samples within the radius, and any others are masked or empty. Check the extent, mask, radius and each CRS.</source>
<translation>Aucune des {targets} n'a pu être estimée : {drift} n'ont pas de valeur de dérive, {near} ont trop peu d'échantillons dans le rayon, et les autres sont masquées ou vides. Vérifiez l'emprise, le masque, le rayon et chaque SCR.</translation>
</message>
<message>
<source>{count} of the {targets} {count:has an estimate|have estimates} far beyond the samples, which run from {low} to {high}. They reach {farthest}. A logarithm, a trend or a very smooth model does that away from the samples. Mask the map to the sampled area, or leave the transform, the trend and the model unset.</source>
<translation>{count} {targets} ont des estimations très au-delà des échantillons, qui vont de {low} à {high}. Elles atteignent {farthest}. Un logarithme, une tendance ou un modèle très lisse produit cela loin des échantillons. Masquez la carte à la zone échantillonnée, ou laissez la transformation, la tendance et le modèle non définis.</translation>
</message>
<message>
<source>{count} {count:cell is|cells are} negative, though no value is. This method overshoots where values fall steeply.</source>
<translation>{count} {count:cellule est négative|cellules sont négatives}, alors qu'aucune valeur ne l'est. Cette méthode déborde là où les valeurs chutent.</translation>
</message>
<message>
<source>Lags: start with a width of {width} up to {reach}. A typical sample is {spacing} from the next.</source>
<translation>Pas : commencez par une largeur de {width}, jusqu'à {reach}. Un échantillon est typiquement à {spacing} de son plus proche voisin.</translation>
</message>
<message>
<source>Check the {count} {count:outlier|outliers}. A wrong value raises the nugget and leaves a spot on the map; if they are real, use the Cressie-Hawkins estimator or a transform.</source>
<translation>Vérifiez {count} {count:valeur aberrante|valeurs aberrantes}. Une valeur fausse gonfle la pépite et laisse une tache sur la carte ; si elles sont réelles, utilisez l'estimateur de Cressie-Hawkins ou une transformation.</translation>
</message>
<message>
<source>With only {count} {count:sample|samples}, any variogram is uncertain.</source>
<translation>Avec seulement {count} échantillons, tout variogramme est incertain.</translation>
</message>
<message>
<source>Transform: none is advised. The samples cannot show more.</source>
<translation>Transformation : aucune n'est conseillée. Les échantillons ne permettent pas d'en dire plus.</translation>
</message>
<message>
<source>the normal score</source>
<translation>les scores normaux</translation>
</message>
<message>
<source>Transform: none is needed, as the residuals from the trend and drift have a skewness of {value}.</source>
<translation>Transformation : inutile, car les résidus de la tendance et de la dérive ont une asymétrie de {value}.</translation>
</message>
<message>
<source>Transform: none is needed, as the skewness is {value}.</source>
<translation>Transformation : inutile, car l'asymétrie est de {value}.</translation>
</message>
<message>
<source>Transform: try {name}. The skewness is {value}, so a few values would dominate the variogram, and the variance would not grow with the estimate as the errors do.</source>
<translation>Transformation : essayez {name}. L'asymétrie est de {value} : quelques valeurs domineraient le variogramme, et la variance ne croîtrait pas avec l'estimation comme le font les erreurs.</translation>
</message>
<message>
<source>Trend: keep it constant. The samples cannot show more.</source>
<translation>Tendance : gardez-la constante. Les échantillons ne peuvent rien montrer de plus.</translation>
</message>
<message>
<source>Trend: try a linear one, which explains {percent}% of the variance left.</source>
<translation>Tendance : essayez une tendance linéaire, qui explique {percent} % de la variance restante.</translation>
</message>
<message>
<source>Trend: keep it constant. A linear one explains only {percent}% of the variance left.</source>
<translation>Tendance : gardez-la constante. Une tendance linéaire n'explique que {percent} % de la variance restante.</translation>
</message>
<message>
<source>The drift explains {percent}% of the variance. {advice}</source>
<translation>La dérive explique {percent} % de la variance. {advice}</translation>
</message>
<message>
<source>The lower bound, {lower}, is not below the upper bound, {upper}. Correct them.</source>
<translation>La borne inférieure, {lower}, n'est pas sous la borne supérieure, {upper}. Corrigez-les.</translation>
</message>
<message>
<source>The cycle is {length}, but must be above 0. Give 360 for directions in degrees, or leave it unset.</source>
<translation>Le cycle vaut {length}, mais doit dépasser 0. Donnez 360 pour des directions en degrés, ou laissez-le vide.</translation>
</message>
<message>
<source>The transform "{name}" cannot take {count} of the values, the first being {value}. Choose the normal-score transform, or leave those samples out.</source>
<translation>La transformation « {name} » n'accepte pas {count} des valeurs, dont la première est {value}. Choisissez la transformation en scores normaux, ou écartez ces échantillons.</translation>
</message>
<message>
<source>The transform "{name}" needs samples. Give some, or choose the logarithm.</source>
<translation>La transformation « {name} » exige des échantillons. Donnez-en, ou choisissez le logarithme.</translation>
</message>
<message>
<source>A known mean cannot be combined with a trend or drift, which estimate the mean. Leave out one or the other.</source>
<translation>Une moyenne connue ne se combine pas avec une tendance ou une dérive, qui estiment la moyenne. Retirez l'une ou l'autre.</translation>
</message>
<message>
<source>The known mean must be a finite number.</source>
<translation>La moyenne connue doit être un nombre fini.</translation>
</message>
<message>
<source>The samples are too few or lie on a line, so {count} of the trend's {total} terms cannot be estimated and {count:is|are} left out.</source>
<translation>Les échantillons sont trop peu nombreux ou alignés. {count} des {total} termes de la tendance ne peuvent donc pas être estimés, et sont écartés.</translation>
</message>
<message>
<source>The drift "{name}" is {value} at every sample, so it explains nothing. Remove it, or choose a raster or field that varies.</source>
<translation>La dérive « {name} » vaut {value} à chaque échantillon, et n'explique donc rien. Retirez-la, ou choisissez un raster ou un champ qui varie.</translation>
</message>
<message>
<source>At the {count} {count:sample|samples}, the drift "{name}" only repeats the trend or the drift listed before it. Remove it, or add samples.</source>
<translation>Aux {count} échantillons, la dérive « {name} » ne fait que répéter la tendance ou la dérive listée avant elle. Retirez-la, ou ajoutez des échantillons.</translation>
</message>
<message>
<source>Of the {count} drift bands, these matter, or are nearly equal to one that does: {names}.</source>
<translation>Sur les {count} bandes de dérive, celles-ci comptent, ou sont presque égales à une bande qui compte : {names}.</translation>
</message>
<message>
<source>None of the {count} drift bands stands out, so each has at most a small effect.</source>
<translation>Aucune des {count} bandes de dérive ne se détache : chacune a donc au plus un petit effet.</translation>
</message>
<message>
<source>The effects of the {count} classes of "{name}" run from {low} in {lowest} to {high} in {highest}.</source>
<translation>Les effets des {count} classes de « {name} » vont de {low} pour {lowest} à {high} pour {highest}.</translation>
</message>
<message>
<source>The model has a range too short for {count} by {count} points in a block, so the blocks' variance is about {percent}% too large. Give a smaller cell size, or write that structure as a nugget.</source>
<translation>Le modèle a une portée trop courte pour {count} sur {count} points par bloc, la variance des blocs est donc trop grande d'environ {percent}%. Donnez une taille de cellule plus petite, ou écrivez cette structure comme un effet de pépite.</translation>
</message>
<message>
<source>With {samples} samples, a run takes at most {limit} realizations. Make several runs with different seeds.</source>
<translation>Avec {samples} échantillons, une exécution accepte au plus {limit} réalisations. Faites plusieurs exécutions avec des graines différentes.</translation>
</message>
<message>
<source>The simulated variogram differs from the model's by up to {percent}% at some lags, as the model swings more than the simulation can follow.</source>
<translation>Le variogramme simulé s'écarte de celui du modèle jusqu'à {percent} % à certains pas, car le modèle oscille trop pour que la simulation le suive.</translation>
</message>
<message>
<source>{count} {count:realization is|realizations are} too few for these quantiles. The smallest and largest stand in for the outer ones, and hold the true value with a probability of only {percent}%. Give at least {needed} realizations.</source>
<translation>{count} réalisations sont trop peu pour ces quantiles. La plus petite et la plus grande remplacent les quantiles extrêmes, et n'encadrent la vraie valeur qu'avec une probabilité de {percent}%. Donnez au moins {needed} réalisations.</translation>
</message>
<message>
<source>Deriving a point model needs at least {needed} polygons or coarse cells with values that vary, and there are {count}. Give a model, such as linear(1).</source>
<translation>Déduire un modèle ponctuel demande au moins {needed} polygones ou cellules grossières aux valeurs variables, et il y en a {count}. Donnez un modèle, comme linear(1).</translation>
</message>
<message>
<source>The point model was derived by deconvolution: it is the mean of many models, each weighted by how likely it makes the polygons' values. Averages hide any nugget, so the variance may be too small.</source>
<translation>Le modèle ponctuel a été obtenu par déconvolution : c'est la moyenne de nombreux modèles, chacun pondéré par la vraisemblance qu'il donne aux valeurs des polygones. Les moyennes masquent l'effet de pépite, la variance peut donc être trop faible.</translation>
</message>
<message>
<source>The point model was derived from the polygons and the point samples together: it is the mean of many models, each weighted by how likely it makes their values.</source>
<translation>Le modèle ponctuel a été déduit à la fois des polygones et des échantillons ponctuels : c'est la moyenne de nombreux modèles, chacun pondéré par la vraisemblance qu'il donne à leurs valeurs.</translation>
</message>
<message>
<source>The drifts' effect differs by district, and the map follows that.</source>
<translation>L'effet des dérives diffère selon le secteur, et la carte le suit.</translation>
</message>
<message>
<source>The variance is calibrated by cross-validation of {count} areas or points.</source>
<translation>La variance est calibrée par validation croisée de {count} surfaces ou points.</translation>
</message>
<message>
<source>There are too few areas to tell the drifts' slopes. Give fewer drifts.</source>
<translation>Il y a trop peu de surfaces pour déterminer les pentes des dérives. Donnez moins de dérives.</translation>
</message>
<message>
<source>One polygon has {count} point samples in or near it, and at most {limit} can be used. Thin the points, or use Kriging with the points alone.</source>
<translation>Un polygone compte {count} échantillons ponctuels à l'intérieur ou à proximité, et {limit} au plus sont utilisables. Éclaircissez les points, ou utilisez Krigeage avec les seuls points.</translation>
</message>
<message>
<source>Each cell uses the nearest {count} polygons.</source>
<translation>Chaque cellule utilise les {count} polygones les plus proches.</translation>
</message>
<message>
<source>Each cell uses the point samples in its polygon, and the {count} nearest.</source>
<translation>Chaque cellule utilise les échantillons ponctuels de son polygone et les {count} plus proches.</translation>
</message>
<message>
<source>Each cell uses {side} × {side} coarse cells.</source>
<translation>Chaque cellule utilise {side} × {side} cellules grossières.</translation>
</message>
<message>
<source>The point samples differ from their polygons' averages by {bias} on average. Both are honoured, which leaves a spot at each point. Check that they are the same variable, in the same unit.</source>
<translation>Les échantillons ponctuels s'écartent des moyennes de leurs polygones de {bias} en moyenne. Les deux sont respectés, ce qui laisse une tache à chaque point. Vérifiez qu'il s'agit de la même variable, dans la même unité.</translation>
</message>
<message>
<source>Plain kriging would put {count} cells beyond the bounds, so the map bends smoothly within them. Its variance falls to 0 at a bound.</source>
<translation>Le krigeage sans bornes mettrait {count} cellules hors des bornes ; la carte s'infléchit donc en douceur pour y rester. Sa variance tombe à 0 sur une borne.</translation>
</message>
<message>
<source>Polygons overlap in {count} cells. If their values contradict each other, the raster cannot average back to all of them.</source>
<translation>Des polygones se chevauchent dans {count} cellules. Si leurs valeurs se contredisent, la moyenne du raster ne peut pas toutes les redonner.</translation>
</message>
<message>
<source>The raster averages back to {count} of the {total} areas: those that it covers wholly and with at least one cell. Making that exact moved no cell by more than {shift}.</source>
<translation>Le raster redonne en moyenne {count} des {total} surfaces : celles qu'il couvre entièrement et d'au moins une cellule. Le rendre exact n'a déplacé aucune cellule de plus de {shift}.</translation>
</message>
<message>
<source>They make no clear difference at the samples.</source>
<translation>Elles ne font pas de différence nette aux échantillons.</translation>
</message>
<message>
<source>The barriers help.</source>
<translation>Les barrières aident.</translation>
</message>
<message>
<source>The barriers do harm. The values may not stop at them.</source>
<translation>Les barrières nuisent. Les valeurs ne s'y arrêtent peut-être pas.</translation>
</message>
<message>
<source>In cross-validation of {count} samples, the typical error (RMSE) is {bent} with the barriers and {straight} without. {conclusion}</source>
<translation>En validation croisée de {count} échantillons, l'erreur typique (RMSE) est de {bent} avec les barrières et de {straight} sans elles. {conclusion}</translation>
</message>
<message>
<source>{below} {below:value is|values are} below a limit, and {above} above one. Each is inferred from its limit and its neighbours, and the doubt about it is counted in the variance.</source>
<translation>{below} valeurs sont sous une limite, et {above} au-dessus d'une limite. Chacune est inférée de sa limite et de ses voisins, et le doute à son sujet est compté dans la variance.</translation>
</message>
<message>
<source>Only {count} {count:value was|values were} measured, too few to infer the others from. Those below a limit are taken to lie anywhere down to 0, and those above one at the limit. Indicator kriging at the limit says more.</source>
<translation>Seules {count} valeurs ont été mesurées, trop peu pour inférer les autres. Celles sous une limite sont supposées n'importe où jusqu'à 0, et celles au-dessus, à la limite. Le krigeage d'indicatrices à la limite en dit plus.</translation>
</message>
<message>
<source>{count} {count:value sits|values sit} on a bound. The model is that of a field which goes on beyond it, and is cut off there.</source>
<translation>{count} {count:valeur est|valeurs sont} sur une borne. Le modèle est celui d'un champ qui continue au-delà, et qui y est tronqué.</translation>
</message>
<message>
<source>The values do not vary, so no support changes them. Check the field.</source>
<translation>Les valeurs ne varient pas, et aucun support ne les change donc. Vérifiez le champ.</translation>
</message>
<message>
<source>Points have a declustered mean of {mean} and a variance of {points}. Blocks of {size} have the same mean and a variance of {variance}, so the support coefficient is {r}.</source>
<translation>Les points ont une moyenne dégroupée de {mean} et une variance de {points}. Les blocs de {size} ont la même moyenne et une variance de {variance}. Le coefficient de changement de support est donc {r}.</translation>
</message>
<message>
<source>Over the samples' extent the model gives a variance of {expected}, but the samples have {variance}. Check that it is a model of these untransformed values.</source>
<translation>Sur l'emprise des échantillons, le modèle donne une variance de {expected}, mais celle des échantillons est {variance}. Vérifiez que c'est bien un modèle de ces valeurs non transformées.</translation>
</message>
<message>
<source>The model gives a variance of {expected}, and the declustered samples have {variance}, so the blocks' variance is doubtful. Samples that crowd round high values inflate a variogram. Give no model, and one is fitted that allows for this.</source>
<translation>Le modèle donne une variance de {expected}, et les échantillons dégroupés ont {variance} ; la variance des blocs est donc douteuse. Des échantillons resserrés autour des fortes valeurs gonflent le variogramme. Ne donnez pas de modèle, et un modèle qui en tient compte sera ajusté.</translation>
</message>
<message>
<source>Within {size}, the model's variance is {within}, no less than the {variance} of all the samples, so means of that size would not vary. Give a smaller size, or a model of these untransformed values that has spatial structure.</source>
<translation>Dans un support de {size}, la variance du modèle est {within}, au moins autant que celle de tous les échantillons, {variance} : les moyennes de cette taille ne varieraient pas. Donnez une taille plus petite, ou un modèle de ces valeurs non transformées qui ait une structure spatiale.</translation>
</message>
<message>
<source>The model was fitted to the normal scores, and converted to one of the values.</source>
<translation>Le modèle a été ajusté aux scores normaux, puis converti en un modèle des valeurs.</translation>
</message>
<message>
<source>The samples show little spatial structure, so the blocks' variance is very uncertain. Give a model if you know one.</source>
<translation>Les échantillons montrent peu de structure spatiale, la variance des blocs est donc très incertaine. Donnez un modèle si vous en connaissez un.</translation>
</message>
<message>
<source>A joint fit needs at least {needed} samples of "{name}", with values that vary. Give a model, or use Kriging.</source>
<translation>Un ajustement conjoint demande au moins {needed} échantillons de « {name} », dont les valeurs varient. Donnez un modèle, ou utilisez Krigeage.</translation>
</message>
<message>
<source>Cokriging takes no breaklines. Leave them out, or use Kriging.</source>
<translation>Le cokrigeage ne prend pas de lignes de rupture. Retirez-les, ou utilisez Krigeage.</translation>
</message>
<message>
<source>{kind}, as cokriging, from {search}.</source>
<translation>{kind}, en cokrigeage, en utilisant {search}.</translation>
</message>
<message>
<source>The secondary variables make no clear difference: the typical error (RMSE) is {together} with them and {alone} without, which is within chance.</source>
<translation>Les variables secondaires ne font pas de différence nette : l'erreur typique (RMSE) est de {together} avec elles et de {alone} sans, ce qui peut tenir au hasard.</translation>
</message>
<message>
<source>The secondary variables help: the typical error (RMSE) is {together} with them, and {alone} without.</source>
<translation>Les variables secondaires aident : l'erreur typique (RMSE) est de {together} avec elles, et de {alone} sans.</translation>
</message>
<message>
<source>The secondary variables do harm: the typical error (RMSE) is {together} with them, and {alone} without. Use Kriging.</source>
<translation>Les variables secondaires nuisent : l'erreur typique (RMSE) est de {together} avec elles, et de {alone} sans. Utilisez Krigeage.</translation>
</message>
<message>
<source>"{method}" is left out: {problem}</source>
<translation>« {method} » est écartée : {problem}</translation>
</message>
<message>
<source>No sample could be estimated by every method. Add samples.</source>
<translation>Aucun échantillon n'a pu être estimé par toutes les méthodes. Ajoutez des échantillons.</translation>
</message>
<message>
<source>{count} {count:sample|samples} could not be estimated by every method, and {count:is|are} left out of all scores.</source>
<translation>{count} échantillons n'ont pas pu être estimés par toutes les méthodes, et sont écartés de tous les scores.</translation>
</message>
<message>
<source>No cell is in doubt about the threshold of {threshold}. Check its unit, or choose another goal.</source>
<translation>Aucune cellule ne laisse de doute sur le seuil de {threshold}. Vérifiez son unité, ou choisissez un autre objectif.</translation>
</message>
<message>
<source>There {candidates:is|are} only {candidates} {candidates:place|places} without a sample to choose {count} from. Give more candidates or smaller cells, or ask for fewer.</source>
<translation>Il n'y a que {candidates} lieux sans échantillon pour en choisir {count}. Donnez plus de candidats ou des cellules plus petites, ou demandez-en moins.</translation>
</message>
<message>
<source>A network of {stations} stations is too large to thin: the limit is {limit}. Thin a part at a time.</source>
<translation>Un réseau de {stations} stations est trop grand pour être allégé : la limite est de {limit}. Allégez une partie à la fois.</translation>
</message>
<message>
<source>Of {stations} {stations:station|stations} at most {limit} can be dropped. Ask for fewer.</source>
<translation>Sur {stations} stations, {limit} au plus peuvent être retirées. Demandez-en moins.</translation>
</message>
<message>
<source>Of the {count} samples, {kept} that are spread over the map stand for all. So the stated mean variances are too high. The variance raster uses every sample.</source>
<translation>Sur les {count} échantillons, {kept} répartis sur la carte les représentent tous. Les variances moyennes annoncées sont donc trop hautes. Le raster de variance utilise tous les échantillons.</translation>
</message>
<message>
<source>The model is a pure nugget, so no place is better than another. They are spread out.</source>
<translation>Le modèle est une pure pépite, donc aucun lieu ne vaut mieux qu'un autre. Ils sont répartis régulièrement.</translation>
</message>
<message>
<source>The power is {power}. Give more than 0 and at most 100; 2 is usual.</source>
<translation>La puissance vaut {power}. Donnez plus de 0 et au plus 100 ; 2 est la valeur habituelle.</translation>
</message>
<message>
<source>No direction clearly prevails, so the mean says little. Neighbours may still be alike.</source>
<translation>Aucune direction ne domine nettement, donc la moyenne dit peu. Les voisines peuvent tout de même se ressembler.</translation>
</message>
<message>
<source>The mean direction is {mean}. The mean vector has length {length}, where 1 is for equal directions and 0 for none that prevails.</source>
<translation>La direction moyenne est {mean}. Le vecteur moyen a pour longueur {length}, où 1 indique des directions égales et 0 qu'aucune ne domine.</translation>
</message>
<message>
<source>a component</source>
<translation>une composante</translation>
</message>
<message>
<source>For the component {structure}, near samples are averaged in {count} groups.</source>
<translation>Pour la composante {structure}, les échantillons proches sont moyennés en {count} groupes.</translation>
</message>
<message>
<source>There are {count} thresholds or classes, and the limit is {limit}. For a measured variable, give a few thresholds.</source>
<translation>Il y a {count} seuils ou classes, et la limite est de {limit}. Pour une variable mesurée, donnez quelques seuils.</translation>
</message>
<message>
<source>For {count} censored {count:sample|samples}, the limit does not tell whether {count:it is|they are} above {threshold}. {count:It counts by its|They count by their} probability of being so.</source>
<translation>Pour {count} échantillons censurés, la limite ne dit pas s'ils dépassent {threshold}. Ils comptent selon leur probabilité de le dépasser.</translation>
</message>
<message>
<source>"{name}" shows no spatial structure, so its probability is the same everywhere.</source>
<translation>« {name} » ne montre aucune structure spatiale. Sa probabilité est donc la même partout.</translation>
</message>
<message>
<source>"{name}" shows no spatial structure to speak of, so its map says no more than its overall share. Sample more closely, or merge it with another class.</source>
<translation>« {name} » ne montre pas de structure spatiale notable, donc sa carte ne dit rien de plus que sa proportion globale. Échantillonnez plus densément, ou fusionnez cette classe avec une autre.</translation>
</message>
<message>
<source>Model for "{name}": {model}</source>
<translation>Modèle pour « {name} » : {model}</translation>
</message>
<message>
<source>In {count} {count:cell|cells} the kriged probabilities lay outside 0 to 1 or disagreed with each other. They were corrected, by at most {most}.</source>
<translation>Dans {count} cellules, les probabilités krigées sortaient de l'intervalle de 0 à 1 ou se contredisaient. Elles ont été corrigées, de {most} au plus.</translation>
</message>
<message>
<source>The values run from {low} to {high}, so an interval of {interval} gives more than {limit} contour levels. Give a larger interval, or leave it unset.</source>
<translation>Les valeurs vont de {low} à {high}, donc un intervalle de {interval} donne plus de {limit} niveaux. Donnez un intervalle plus grand, ou laissez-le vide.</translation>
</message>
<message>
<source>The values do not vary about their mean, so no model can be fitted. Check the value field.</source>
<translation>Les valeurs ne varient pas autour de leur moyenne, donc aucun modèle ne peut être ajusté. Vérifiez le champ de valeur.</translation>
</message>
<message>
<source>All samples have the same time, so nothing can be learnt about time. Check the time field, or use Kriging without one.</source>
<translation>Tous les échantillons ont le même temps, donc on ne peut rien apprendre du temps. Vérifiez le champ de temps, ou utilisez Krigeage sans lui.</translation>
</message>
<message>
<source>A fit over time needs at least {needed} observations, and there {count:is|are} {count}. Add samples, or give a model.</source>
<translation>Un ajustement dans le temps demande au moins {needed} observations, et il y en a {count}. Ajoutez des échantillons, ou donnez un modèle.</translation>
</message>
<message>
<source>{count} {count:station is|stations are} too few to withhold one. Choose gaps in time as the method.</source>
<translation>{count} stations sont trop peu pour en retirer une. Choisissez les lacunes dans le temps comme méthode.</translation>
</message>
<message>
<source>Cross-validation needs at least {needed} samples, and there {count:is|are} {count}. Add samples.</source>
<translation>La validation croisée exige au moins {needed} échantillons, et il y en a {count}. Ajoutez des échantillons.</translation>
</message>
<message>
<source>The model is 0 at every distance and time lag. Give a sill above 0.</source>
<translation>Le modèle vaut 0 à toute distance et à tout pas de temps. Donnez un palier supérieur à 0.</translation>
</message>
<message>
<source>There are {count} observations, from {first} to {last}. Stations: {stations}. Distinct times: {times}. Typical time between visits: {step}.</source>
<translation>Il y a {count} observations, de {first} à {last}. Stations : {stations}. Temps distincts : {times}. Temps typique entre deux visites : {step}.</translation>
</message>
<message>
<source>The model over space and time was fitted by restricted likelihood.</source>
<translation>Le modèle spatio-temporel a été ajusté par vraisemblance restreinte.</translation>
</message>
<message>
<source>Kriging over space and time, from all observations.</source>
<translation>Krigeage dans l'espace et le temps, à partir de toutes les observations.</translation>
</message>
<message>
<source>Kriging over space and time, from the observations near each time and from the stations' means over the rest.</source>
<translation>Krigeage dans l'espace et le temps, à partir des observations proches de chaque temps et des moyennes des stations sur le reste.</translation>
</message>
<message>
<source>The season swings by {swing} to either side of the mean.</source>
<translation>La saisonnalité oscille de {swing} de part et d'autre de la moyenne.</translation>
</message>
<message>
<source>The drift has a slope of its own at each time, which borrows from the times round it. Its coefficient is the average slope.</source>
<translation>La dérive a sa propre pente à chaque temps, qui s'appuie sur les temps voisins. Son coefficient est la pente moyenne.</translation>
</message>
<message>
<source>The standard deviation is calibrated on withheld observations. It is typically {gaps} times the model's in a station's gaps, and {elsewhere} times at other places.</source>
<translation>L'écart-type est calibré sur des observations retirées. Il vaut typiquement {gaps} fois celui du modèle dans les lacunes d'une station, et {elsewhere} fois ailleurs.</translation>
</message>
<message>
<source>A station's gaps also draw on which neighbours its record follows.</source>
<translation>Les lacunes d'une station s'appuient aussi sur les voisines que suit sa série.</translation>
</message>
<message>
<source>It is wider at times when neighbouring stations differ more than usual.</source>
<translation>Il est plus large aux moments où les stations voisines diffèrent plus que d'habitude.</translation>
</message>
<message>
<source>There is only one station, so this is a time series. Estimates and errors hold for that place alone, and say nothing of any other.</source>
<translation>Il n'y a qu'une station, donc c'est une série temporelle. Les estimations et les erreurs valent pour ce seul lieu, et ne disent rien des autres.</translation>
</message>
<message>
<source>{count} stations say little of how places differ. Their gaps can be filled, but the error away from them may be larger than stated.</source>
<translation>{count} stations disent peu des différences entre les lieux. Leurs lacunes peuvent être comblées, mais loin d'elles l'erreur peut dépasser celle annoncée.</translation>
</message>
<message>
<source>The samples contradict the model: the errors of withheld observations are {ratio} times what it states. Check its units and transform, or leave it unset.</source>
<translation>Les échantillons contredisent le modèle : les erreurs des observations retirées valent {ratio} fois ce qu'il annonce. Vérifiez ses unités et sa transformation, ou ne le renseignez pas.</translation>
</message>
<message>
<source>A known mean leaves no room for a season. Leave one of them unset.</source>
<translation>Une moyenne connue ne laisse pas de place à la saisonnalité. Ne renseignez que l'une des deux.</translation>
</message>
<message>
<source>The sampled times cover too little of a season of {period} to fit it: the record is too short for it, or the visits too far apart. Give its period in days, such as 365.25, or in the unit of a numeric time field, or leave it unset.</source>
<translation>Les temps échantillonnés couvrent trop peu d'une saisonnalité de {period} pour l'ajuster : la série est trop courte, ou les visites trop espacées. Donnez sa période en jours, comme 365.25, ou dans l'unité d'un champ de temps numérique, ou ne la renseignez pas.</translation>
</message>
<message>
<source>With this model the kriging equations have no stable solution: it is very smooth, or it leaves no room for differences that the samples have. Add a nugget to it.</source>
<translation>Avec ce modèle, les équations de krigeage n'ont pas de solution stable : il est très lisse, ou ne laisse pas de place à des différences qu'ont les échantillons. Ajoutez-lui une pépite.</translation>
</message>
<message>
<source>{count} {count:zone holds|zones hold} too few cells for the nugget to average out, so the intervals are too wide. Give a smaller cell size, or a block size.</source>
<translation>{count} {count:zone contient|zones contiennent} trop peu de cellules pour que la pépite se compense, donc les intervalles sont trop larges. Donnez des cellules plus petites, ou une taille de bloc.</translation>
</message>
<message>
<source>The cells are {width} by {height}, and blocks of {size} do not fit in them. Give a smaller block size or a coarser raster.</source>
<translation>Les cellules mesurent {width} sur {height}, et des blocs de {size} n'y tiennent pas. Donnez une taille de bloc plus petite ou un raster plus grossier.</translation>
</message>
<message>
<source>The cells' variance of {cells} must lie between 0 and the blocks' {blocks}. Take it from the model instead.</source>
<translation>La variance des cellules, {cells}, doit être entre 0 et celle des blocs, {blocks}. Prenez-la plutôt d'après le modèle.</translation>
</message>
<message>
<source>No cell has a value from {low} to {high}, as the samples allow. Check that the raster holds the same variable in the same unit.</source>
<translation>Aucune cellule n'a de valeur entre {low} et {high}, la plage permise par les échantillons. Vérifiez que le raster contient la même variable dans la même unité.</translation>
</message>
<message>
<source>{count} of {total} cells {count:lies|lie} outside the anamorphosis's range of {low} to {high}, and {count:is|are} taken to lie at its end.</source>
<translation>{count} des {total} cellules sortent de la plage de l'anamorphose, de {low} à {high}, et sont ramenées à sa borne.</translation>
</message>
<message>
<source>A cell's coefficient is {s}, so its correlation with a block in it is {rho}.</source>
<translation>Le coefficient d'une cellule est {s}. Sa corrélation avec l'un de ses blocs est donc {rho}.</translation>
</message>
<message>
<source>The drift bands were weighed without the tested samples.</source>
<translation>Les bandes de dérive ont été pondérées sans les échantillons testés.</translation>
</message>
<message>
<source>The drift bands were weighed on all samples, which flatters the scores a little. Testing by folds avoids that.</source>
<translation>Les bandes de dérive ont été pondérées sur tous les échantillons, ce qui flatte un peu les scores. Tester par plis l'évite.</translation>
</message>
<message>
<source>The samples contradict the model: left out in turn, they are missed by about {actual}, where the model states {stated}.</source>
<translation>Les échantillons contredisent le modèle : retirés tour à tour, ils sont manqués d'environ {actual}, là où le modèle annonce {stated}.</translation>
</message>
<message>
<source>Both numbers are on the transformed scale.</source>
<translation>Les deux nombres sont à l'échelle transformée.</translation>
</message>
<message>
<source>The calibration corrects the variance, but the estimates may be poor.</source>
<translation>La calibration corrige la variance, mais les estimations peuvent être mauvaises.</translation>
</message>
<message>
<source>So the variance is wrong, and the estimates may be.</source>
<translation>La variance est donc fausse, et les estimations peuvent l'être.</translation>
</message>
<message>
<source>Check that the model was made for this variable, unit and transform, and check its sill and nugget. Or give no model to have one fitted.</source>
<translation>Vérifiez que le modèle a été fait pour cette variable, cette unité et cette transformation, et vérifiez son palier et sa pépite. Ou ne donnez aucun modèle pour qu'il en soit ajusté un.</translation>
</message>
<message>
<source>The likeliest class is right for {percent}% of {count} withheld {count:sample|samples}, against {guess}% for always naming the commonest class.</source>
<translation>La classe la plus probable est juste pour {percent} % de {count} {count:échantillon retiré|échantillons retirés}, contre {guess} % en nommant toujours la classe la plus fréquente.</translation>
</message>
<message>
<source>The likeliest class is right for {percent}% of {count} withheld {count:sample|samples}, which is hardly better than always naming the commonest class ({guess}%).</source>
<translation>La classe la plus probable est juste pour {percent} % de {count} {count:échantillon retiré|échantillons retirés}, à peine mieux qu'en nommant toujours la classe la plus fréquente ({guess} %).</translation>
</message>
<message>
<source>This accuracy flatters the map, because each withheld sample has close neighbours and most of the map has none. As far from samples as the map is, it is about {far}%. Choose that method to judge the map.</source>
<translation>Cette précision flatte la carte, car chaque échantillon retiré a des voisins proches et l'essentiel de la carte n'en a pas. Aussi loin des échantillons que la carte, elle est d'environ {far} %. Choisissez cette méthode pour juger la carte.</translation>
</message>
<message>
<source>Without fold {fold}: {problem} More folds leave more samples.</source>
<translation>Sans le pli {fold} : {problem} Avec plus de plis, il reste plus d'échantillons.</translation>
</message>
<message>
<source>No sample has enough others within the search radius. Raise the radius, or lower the minimum number of samples.</source>
<translation>Aucun échantillon n'a assez de voisins dans le rayon de recherche. Augmentez le rayon, ou abaissez le nombre minimal d'échantillons.</translation>
</message>
<message>
<source>{count} {count:sample|samples} could not be estimated from the others, and {count:is|are} left out of the scores. {count:It has too few neighbours, or alone decides|They have too few neighbours, or alone decide} a drift coefficient.</source>
<translation>{count} {count:échantillon n'a pu être estimé|échantillons n'ont pu être estimés} à partir des autres, et ne {count:compte|comptent} pas dans les scores. Il manque des voisins, ou un seul décide d'un coefficient de dérive.</translation>
</message>
<message>
<source>That is without the {count} {count:value|values} taken for gross errors. The scores include {count:it|them}, and then the RMSE is {rmse}.</source>
<translation>C'est sans {count} {count:valeur prise|valeurs prises} pour erreur grossière. Les scores {count:la|les} comptent, et la RMSE est alors de {rmse}.</translation>
</message>
<message>
<source>The typical error (RMSE) is {rmse}. Kriging explains {percent}% of the variance of the values.</source>
<translation>L'erreur typique (RMSE) est {rmse}. Le krigeage explique {percent} % de la variance des valeurs.</translation>
</message>
<message>
<source>The typical error (RMSE) is {rmse}, which is hardly better than guessing the mean.</source>
<translation>L'erreur typique (RMSE) est {rmse}, ce qui ne vaut guère mieux que de prédire la moyenne.</translation>
</message>
<message>
<source>The estimates are biased: observed minus estimated averages {me}.</source>
<translation>Les estimations sont biaisées : l'observé moins l'estimé vaut en moyenne {me}.</translation>
</message>
<message>
<source>The stated errors are honest</source>
<translation>Les erreurs annoncées sont fidèles</translation>
</message>
<message>
<source>The stated errors are too small, so the map is less certain than it claims</source>
<translation>Les erreurs annoncées sont trop faibles, donc la carte est moins sûre qu'elle ne le dit</translation>
</message>
<message>
<source>The stated errors are too large, so the map is better than it claims</source>
<translation>Les erreurs annoncées sont trop fortes, donc la carte est meilleure qu'elle ne le dit</translation>
</message>
<message>
<source>{honesty}: {percent}% of the values lie in their 95% intervals, and the mean squared z-score is {msse} (ideally 1).</source>
<translation>{honesty} : {percent} % des valeurs sont dans leurs intervalles à 95 %, et la moyenne des scores z au carré est de {msse} (idéalement 1).</translation>
</message>
<message>
<source>These scores flatter the map, because each withheld sample has close neighbours and most of the map has none. As far from samples as the map is, the RMSE is about {far}, against {near} when leaving one out. Choose that method to judge the map.</source>
<translation>Ces scores flattent la carte, car chaque échantillon mis de côté a de proches voisins et la plus grande partie de la carte n'en a pas. Aussi loin des échantillons que la carte, la RMSE est d'environ {far}, contre {near} en en retirant un. Choisissez cette méthode pour juger la carte.</translation>
</message>
<message>
<source>{folds} folds cannot be made of {count} {count:sample|samples}. Give from 2 to {most}.</source>
<translation>Impossible de former {folds} plis avec {count} échantillons. Donnez de 2 à {most} plis.</translation>
</message>
<message>
<source>No two samples lie within {reach} of each other. Raise the largest distance.</source>
<translation>Aucune paire d'échantillons n'est à moins de {reach} de distance. Augmentez la distance maximale.</translation>
</message>
<message>
<source>Of {total} pairs, {kept} are kept: the {extreme} largest differences, lag by lag, and a random draw with seed {seed}.</source>
<translation>Sur {total} paires, {kept} sont conservées : les {extreme} plus grandes différences, pas par pas, et un tirage aléatoire avec la graine {seed}.</translation>
</message>
<message>
<source>No two samples fall in any lag class up to {reach}; the samples span {span}. Raise the largest distance or the tolerances.</source>
<translation>Aucune paire d'échantillons ne tombe dans une classe de distance jusqu'à {reach} ; les échantillons s'étendent sur {span}. Augmentez la distance maximale ou les tolérances.</translation>
</message>
<message>
<source>At dip {dip}°: {problem}</source>
<translation>Au pendage {dip}° : {problem}</translation>
</message>
<message>
<source>{thin} of {total} lag {total:class|classes} {thin:has|have} fewer than {enough} pairs, so {thin:its value is|their values are} unreliable. Use wider lags or a wider angle tolerance.</source>
<translation>{thin} des {total} classes de distance ont moins de {enough} paires, et leurs valeurs sont donc peu fiables. Utilisez des pas plus larges ou une tolérance angulaire plus grande.</translation>
</message>
<message>
<source>{count} lag {count:class has no pairs and is|classes have no pairs and are} left out.</source>
<translation>{count} {count:classe de distance n'a pas de paires et est écartée|classes de distance n'ont pas de paires et sont écartées}.</translation>
</message>
<message>
<source>A variogram map takes at most {limit} lags, not {count}. Use wider lags.</source>
<translation>Une carte variographique accepte au plus {limit} pas, et non {count}. Utilisez des pas plus larges.</translation>
</message>
<message>
<source>A lag setting is {value}. The largest distance, the number of lags, their width and their tolerance must be above 0, or left unset.</source>
<translation>Un réglage des pas vaut {value}. La distance maximale, le nombre de pas, leur largeur et leur tolérance doivent être supérieurs à 0, ou laissés vides.</translation>
</message>
<message>
<source>A variogram needs samples at 2 or more places, and these are all at one. Add samples.</source>
<translation>Un variogramme exige des échantillons en au moins 2 emplacements, et ceux-ci sont tous au même. Ajoutez des échantillons.</translation>
</message>
<message>
<source>Lags of {width} up to {reach} make more than {limit} classes. Give a width of at least {enough}, or a shorter largest distance.</source>
<translation>Des pas de {width} jusqu'à {reach} font plus de {limit} classes. Donnez une largeur d'au moins {enough}, ou une distance maximale plus courte.</translation>
</message>
<message>
<source>The angle tolerance must be above 0 and at most 90 degrees, and the bandwidth above 0 or unset.</source>
<translation>La tolérance angulaire doit être supérieure à 0 et d'au plus 90 degrés, et la largeur de bande supérieure à 0 ou vide.</translation>
</message>
<message>
<source>Give at most {limit} azimuths, in degrees from 0 to 360, such as 30,120.</source>
<translation>Donnez au plus {limit} azimuts, en degrés de 0 à 360, par exemple 30,120.</translation>
</message>
<message>
<source>A dip is from -90 to 90 degrees, and needs a vertical coordinate.</source>
<translation>Un pendage va de -90 à 90 degrés, et exige une coordonnée verticale.</translation>
</message>
<message>
<source>Directions need samples on a map with one north, and these lie on a single axis or span a continent. Leave out the directions, or project the layer.</source>
<translation>Les directions exigent des échantillons sur une carte avec un seul nord, et ceux-ci sont sur un seul axe ou couvrent un continent. Retirez les directions, ou projetez la couche.</translation>
</message>
<message>
<source>The samples form about {pairs} pairs, more than the limit of {limit}. The pairs among {kept} of the {count} samples, drawn at random with seed {seed}, are used.</source>
<translation>Les échantillons forment environ {pairs} paires, plus que la limite de {limit}. Les paires utilisées sont celles de {kept} des {count} échantillons, tirés au hasard avec la graine {seed}.</translation>
</message>
<message>
<source>No two samples fall in any class of distance and time lag. Raise the largest distance or the width of the time lags.</source>
<translation>Aucune paire d'échantillons ne tombe dans une classe de distance et de pas de temps. Augmentez la distance maximale ou la largeur des pas de temps.</translation>
</message>
<message>
<source>There are {pairs} pairs within the time lags, so those of a random {count} of the observations are used.</source>
<translation>Il y a {pairs} paires dans les pas de temps, donc on utilise celles de {count} observations tirées au hasard.</translation>
</message>
<message>
<source>Variogram workbench</source>
<translation>Atelier de variographie</translation>
</message>
<message>
<source>Load sample data</source>
<translation>Charger les données d'exemple</translation>
</message>
<message>
<source>Manual</source>
<translation>Manuel (en anglais)</translation>
</message>
<message>
<source>The workbench needs the Python package matplotlib. Install python3-matplotlib with the OSGeo4W setup or the package manager.</source>
<translation>L'atelier a besoin du paquet Python matplotlib. Installez python3-matplotlib avec l'installateur OSGeo4W ou le gestionnaire de paquets.</translation>
</message>
<message>
<source>Variokrige sample data</source>
<translation>Données d'exemple de Variokrige</translation>
</message>
<message>
<source>Dask scheduler, such as tcp://host:8786</source>
<translation>Ordonnanceur Dask, comme tcp://host:8786</translation>
</message>
<message>
<source>The map and the cloud show {count} of the samples, drawn at random.</source>
<translation>La carte et la nuée montrent {count} des échantillons, tirés au hasard.</translation>
</message>
<message>
<source>The model was fitted for "{fitted}", but these samples give "{own}". Fit it again.</source>
<translation>Le modèle a été ajusté pour « {fitted} », mais ces échantillons donnent « {own} ». Réajustez-le.</translation>
</message>
<message>
<source>The workbench takes no bounds, so those of the file are left out.</source>
<translation>L'atelier ne prend pas de bornes, donc celles du fichier sont écartées.</translation>
</message>
<message>
<source>A map needs a drift raster as well as the field.</source>
<translation>Une carte exige un raster de dérive en plus du champ.</translation>
</message>
<message>
<source>No cell has an estimate. Check that the mask and the drift rasters cover the samples.</source>
<translation>Aucune cellule n'a d'estimation. Vérifiez que le masque et les rasters de dérive couvrent les échantillons.</translation>
</message>
<message>
<source>That place has no estimate. Click a coloured cell.</source>
<translation>Ce lieu n'a pas d'estimation. Cliquez sur une cellule colorée.</translation>
</message>
<message>
<source>The weights are those of the heaviest of the averaged krigings.</source>
<translation>Les poids sont ceux du krigeage qui pèse le plus dans la moyenne.</translation>
</message>
<message>
<source>That model was made with a layer that has left the project.</source>
<translation>Ce modèle a été fait avec une couche qui n'est plus dans le projet.</translation>
</message>
<message>
<source>Give every drift in the same way: as a raster, as a field, or as both.</source>
<translation>Donnez toutes les dérives de la même façon : en raster, en champ, ou les deux.</translation>
</message>
<message>
<source>Lines or polygons that no path crosses.</source>
<translation>Des lignes ou des polygones qu'aucun chemin ne traverse.</translation>
</message>
<message>
<source>Polygons that every path stays in, such as a lake.</source>
<translation>Des polygones dont aucun chemin ne sort, tels qu'un lac.</translation>
</message>
<message>
<source>Polygons to which the map is cut.</source>
<translation>Des polygones selon lesquels la carte est découpée.</translation>
</message>
<message>
<source>A field to use instead of reading the raster at the samples.</source>
<translation>Un champ à utiliser au lieu de lire le raster aux échantillons.</translation>
</message>
<message>
<source>Drift raster</source>
<translation>Raster de dérive</translation>
</message>
<message>
<source>Drift at the samples</source>
<translation>Dérive aux échantillons</translation>
</message>
<message>
<source>Inside 95%</source>
<translation>Dans les 95 %</translation>
</message>
<message>
<source>Double-click a model to go back to it, or press Delete to drop it. The scores are in the data's units, whatever the transform. A field's lowest RMSE is bold.</source>
<translation>Double-cliquez sur un modèle pour y revenir, ou appuyez sur Suppr pour le retirer. Les scores sont dans l'unité des données, quelle que soit la transformation. Le RMSE le plus bas d'un champ est en gras.</translation>
</message>
<message>
<source>The work failed: {reason}</source>
<translation>Le calcul a échoué : {reason}</translation>
</message>
<message>
<source>Load model…</source>
<translation>Charger un modèle…</translation>
</message>
<message>
<source>Save model…</source>
<translation>Enregistrer le modèle…</translation>
</message>
<message>
<source>The model is saved as "{path}".</source>
<translation>Le modèle est enregistré sous « {path} ».</translation>
</message>
<message>
<source>The command is on the clipboard.</source>
<translation>La commande est dans le presse-papiers.</translation>
</message>
<message>
<source>The Processing plugin is switched off. Enable it in the plugin manager.</source>
<translation>L'extension Traitement (Processing) est désactivée. Activez-la dans le gestionnaire d'extensions.</translation>
</message>
<message>
<source>"{layer}" is a temporary layer, which a command cannot reach. Save it first.</source>
<translation>« {layer} » est une couche temporaire, inaccessible à une commande. Enregistrez-la d'abord.</translation>
</message>
<message>
<source>Drag a box around pairs to select their samples</source>
<translation>Tracez un rectangle autour des paires pour sélectionner leurs échantillons</translation>
</message>
<message>
<source>Inside the 95% interval</source>
<translation>Dans l'intervalle à 95 %</translation>
</message>
<message>
<source>Outside it</source>
<translation>En dehors</translation>
</message>
<message>
<source>Estimate from the other samples</source>
<translation>Estimation par les autres échantillons</translation>
</message>
<message>
<source>Click a point, or drag a box, to select samples</source>
<translation>Cliquez sur un point, ou tracez un cadre, pour sélectionner</translation>
</message>
<message>
<source>Lock</source>
<translation>Verrou</translation>
</message>
<message>
<source>Shape</source>
<translation>Forme</translation>
</message>
<message>
<source>Fit and dragging leave a locked structure alone.</source>
<translation>Ni Ajuster ni le déplacement à la souris ne modifient une structure verrouillée.</translation>
</message>
<message>
<source>The smoothness, exponent or period.</source>
<translation>La régularité, l'exposant ou la période.</translation>
</message>
<message>
<source>"{text}" is not a number.</source>
<translation>« {text} » n'est pas un nombre.</translation>
</message>
<message>
<source>Directions</source>
<translation>Directions</translation>
</message>
<message>
<source>Kept</source>
<translation>Gardés</translation>
</message>
<message>
<source>Add</source>
<translation>Ajouter</translation>
</message>
<message>
<source>Adds a structure.</source>
<translation>Ajoute une structure.</translation>
</message>
<message>
<source>Remove</source>
<translation>Supprimer</translation>
</message>
<message>
<source>Removes the structure marked ▸.</source>
<translation>Supprime la structure marquée ▸.</translation>
</message>
<message>
<source>Fits the unlocked structures by least squares. On the directions or the map, it fits anisotropy too.</source>
<translation>Ajuste les structures non verrouillées par moindres carrés. Sur les directions ou la carte, ajuste aussi l'anisotropie.</translation>
</message>
<message>
<source>Takes the model that Kriging would fit by itself, with any transform and trend that you have left automatic.</source>
<translation>Prend le modèle que Krigeage ajusterait de lui-même, avec la transformation et la tendance que vous avez laissées automatiques.</translation>
</message>
<message>
<source>Keep</source>
<translation>Garder</translation>
</message>
<message>
<source>Keeps this model with its scores, to compare it with others.</source>
<translation>Garde ce modèle avec ses scores, pour le comparer à d'autres.</translation>
</message>
<message>
<source>Undo</source>
<translation>Annuler</translation>
</message>
<message>
<source>Redo</source>
<translation>Rétablir</translation>
</message>
<message>
<source>Copy command</source>
<translation>Copier la commande</translation>
</message>
<message>
<source>Copies the qgis_process command for this map.</source>
<translation>Copie la commande qgis_process de cette carte.</translation>
</message>
<message>
<source>Open Kriging…</source>
<translation>Ouvrir Krigeage…</translation>
</message>
<message>
<source>Opens Kriging with everything filled in.</source>
<translation>Ouvre Krigeage avec tous les paramètres remplis.</translation>
</message>
<message>
<source>Help</source>
<translation>Aide</translation>
</message>
<message>
<source>Opens the manual at the workbench.</source>
<translation>Ouvre le manuel à la page de l'atelier.</translation>
</message>
<message>
<source>Close</source>
<translation>Fermer</translation>
</message>
<message>
<source>The workbench keeps its state until QGIS closes.</source>
<translation>L'atelier garde son état jusqu'à la fermeture de QGIS.</translation>
</message>
<message>
<source>Choose a point layer and a value field.</source>
<translation>Choisissez une couche de points et un champ de valeur.</translation>
</message>
<message>
<source>Leaving one out: RMSE {rmse}, mean squared z-score {msse} (ideally 1), and {percent}% inside the 95% interval.</source>
<translation>Validation un par un : RMSE {rmse}, carré moyen des scores z {msse} (idéalement 1), et {percent} % dans l'intervalle à 95 %.</translation>
</message>
<message>
<source>The fit follows the points, but made a score worse: the RMSE went from {old} to {new}, and the CRPS from {old_crps} to {new_crps}. Undo brings the former model back.</source>
<translation>L'ajustement suit les points, mais a dégradé un score : le RMSE est passé de {old} à {new}, et le CRPS de {old_crps} à {new_crps}. Annuler ramène le modèle précédent.</translation>
</message>
<message>
<source>This is Kriging's own model. It was fitted to predict the samples, not to pass through these points. Short distances matter most for that, so it may miss the distant points.</source>
<translation>C'est le modèle même de Krigeage. Il a été ajusté pour prédire les échantillons, non pour passer par ces points. Les courtes distances y comptent le plus, donc il peut manquer les points lointains.</translation>
</message>
<message>
<source>The curve is that of the plain model, while the maps and scores use the automatic transforms or curved drifts. An edit gives those up.</source>
<translation>La courbe est celle du modèle simple, tandis que les cartes et les scores utilisent les transformations automatiques ou les dérives courbes. Une modification y renonce.</translation>
</message>
<message>
<source>Click a map to see the neighbours and their weights.</source>
<translation>Cliquez sur une carte pour voir les voisins et leurs poids.</translation>
</message>
<message>
<source>At the cross: {estimate}, with a standard deviation of {deviation}. The {count} {count:sample that weighs|samples that weigh} most:</source>
<translation>À la croix : {estimate}, avec un écart-type de {deviation}. Les {count} échantillons qui pèsent le plus :</translation>
</message>
<message>
<source>{count} {count:sample is|samples are} selected on the map.</source>
<translation>{count} {count:échantillon est sélectionné|échantillons sont sélectionnés} sur la carte.</translation>
</message>
</context>
</TS>
