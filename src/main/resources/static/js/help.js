/**
 * What stands under a field of the buildable model, in English and in Brazilian Portuguese. A key is an input's path,
 * after the id of a process if it is for that one only.
 * @type {Record<string, string[]>}
 */
export const HELP = {
  costModel: ["Buildable gives each reach a pipe that bears its pressure, and prices stations, tanks and upkeep.", "O modelo exequível dá a cada segmento um tubo que suporta a pressão, e orça elevatórias, caixas e manutenção."],
  pipes: ["The pipes that may be laid, with their ratings and prices. To use your own, edit the default and drop it on the page.", "Os tubos que podem ser assentados, com pressões nominais e preços. Para usar a sua tabela, edite a padrão e solte-a na página."],
  "route:avoidLevelWater": ["Automatic is yes under the buildable model, and otherwise no.", "Automático é sim no modelo exequível, e não nos demais."],
  "network:avoidLevelWater": ["Automatic is no, except for the links that the buildable model routes. Yes also moves drawn links.", "Automático é não, salvo nos trechos que o modelo exequível traça. Sim também desvia os trechos desenhados."],
  "route:peakDayFactor": ["The flow is the peak day's. On the mean day the pumps run for their hours divided by this.", "A vazão é a do dia de maior consumo. No dia médio, as horas de bombeamento são divididas por este valor."],
  "hydraulics.roughnessMm": ["Under the buildable model, only of pipes that have none of their own.", "No modelo exequível, só dos tubos que não têm rugosidade própria."],
  "hydraulics.minPressureM": ["Kept everywhere while the water runs. A tank's water stands this high above the ground.", "Mantida em toda a adutora em operação. É também a altura da água de uma caixa sobre o terreno."],
  "hydraulics.surgeFactor": ["A pipe's rating must cover this times its pressure. It is a margin, and no analysis of surge.", "A pressão nominal do tubo deve cobrir a pressão vezes este fator. É uma margem, e não um estudo de transientes."],
  "hydraulics.minReachM": ["The shortest length of one kind of pipe, unless it is the whole main.", "A menor extensão de um mesmo tubo, salvo se for a adutora inteira."],
  "prices.stationFixedCost": ["Paid for every station, on top of its price by power.", "Somado ao preço por potência de cada elevatória."],
  "prices.tankCost": ["The price of each one.", "O preço de cada uma."],
  "prices.pipeUpkeepPercent": ["A year, of the price of the pipe.", "Por ano, sobre o preço da tubulação."],
  "prices.worksUpkeepPercent": ["A year, of the price of stations and tanks.", "Por ano, sobre o preço de elevatórias e caixas."],
  "prices.date": ["A month, as YYYY-MM. The default prices shown here are moved to it by index. Your own are not.", "Um mês, como AAAA-MM. Os preços padrão aqui exibidos são reajustados até ele por índice. Os seus, não."],
};
