# yaml-language-server: $schema=../../../schemas/translations.schema.json
format: 2
messages:
  # Messages and descriptive order codes
  "With idlers this is taken as a multi-shaft drive, for which norelem says only that the pretension must exceed {peripheral_force}.":
    "有惰轮时按多轴传动处理；对此 norelem 只规定预紧力须大于 {peripheral_force}。"

  # Notes, labels and sources
  "Worked example": "算例"
  "At most 12 teeth count, however many are in mesh.":
    "无论实际啮合多少齿，最多按 12 齿计。"
  "Choice of belt and pulleys": "带和带轮的选择"
  "Pretension": "预紧力"
  "Printed with cos β, which is negative at 180° and contradicts the note's own 2 × FTV for a ratio of 1.":
    "原文用的是 cos β，它在 180° 时为负，且与说明中传动比为 1 时的 2 × FTV 矛盾。"
  "Static shaft load": "静态轴载荷"
  "Safety factor for the load": "载荷的安全系数"
  "Pretension as a share of the peripheral force":
    "预紧力与切向力之比"
  "belt teeth": "带齿数"
  "numerator": "分子"
  "denominator": "分母"
  "Belts of exactly 75 and 150 teeth are in no printed band, and take the higher share.":
    "恰为 75 齿和 150 齿的带不属于原文的任何区间，取较大的比值。"
  "Specific tooth load": "单位齿载荷"
  "Safety factor for a speed-up drive": "增速传动的安全系数"
  "ratio": "传动比"
  "0.66 is printed in two bands, and takes the higher factor.":
    "0.66 同属两个区间，取较大的系数。"
  "The printed band for 1.1 ends at 1.0, but the worked example uses no c2 at a ratio of exactly 1.":
    "原文中 1.1 对应的区间止于 1.0，但算例在传动比恰为 1 时未用 c2。"
  "Specific torque and power": "特定扭矩和特定功率"
  "For all four profiles, power ÷ torque gives 2880 and 3000 rpm in the rows printed as 3000 and 3200.":
    "对全部四种带型，原文标为 3000 和 3200 的两行，按功率 ÷ 扭矩算得的是 2880 和 3000 rpm。"
  "The printed torque × the speed gives 24.99.": "原文的扭矩 × 转速得 24.99。"
  "No power is carried at rest.": "静止时不传递功率。"
  "For each centimetre of width, tooth of the pulley and tooth in mesh. The captions are printed after their tables, and the worked example confirms which is T10's. AT10's torques up to 1100 rpm are printed apart from their rows.":
    "按每厘米带宽、带轮每齿、每个啮合齿计。原文的表题印在各表之后，由算例可确认哪张是 T10 的。AT10 在 1100 rpm 以下的扭矩与所在行分开印出。"
  "norelem's note lists no widths, so these are Optibelt's standard widths for the same profiles.":
    "norelem 的说明未列出带宽，故采用 Optibelt 相同带型的标准带宽。"
  "Optibelt technical manual": "Optibelt 技术手册"
  "The belt is taken to be norelem's, with unbroken cords. Other makers rate the same profile as low as a third: size their belts by their own data. These ratings are not for a joined (welded) belt, which carries half as much or less: size that with the method iron-rubber.":
    "假定所用的是抗拉体连续的 norelem 带。其他厂家对同一带型的额定值可低至三分之一，其产品请按各自的数据选型。这些额定值不适用于接驳（焊接）带，其承载能力只有一半或更低：接驳带请用 iron-rubber 方法选型。"
  "For T5 and T10 they are 2.0 to 3.3 times MISUMI's. Iron Rubber and Elatech allow a joined belt half the tension or less.":
    "T5 和 T10 的额定值为米思米的 2.0 至 3.3 倍。Iron Rubber 和 Elatech 的接驳带许用拉力只有一半或更低。"
  "The ratings beside those of MISUMI and Iron Rubber":
    "与米思米和 Iron Rubber 额定值的比较"
