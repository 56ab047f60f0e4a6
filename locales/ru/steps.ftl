## Units

unit-Nm = Н·м
unit-kW = кВт
unit-rpm = об/мин
unit-N = Н
unit-mm = мм
unit-ms = м/с
unit-rads = рад/с
unit-kg = кг
unit-h = ч
unit-s = с

## Books: the short name, and the full reference

book-ntc = каталог НТЦ
    .full = Редукторы, мотор-редукторы червячные модернизированные : каталог K04R0508 / НТЦ «Редуктор». — Санкт-Петербург.
book-gstu-2010 = ГГТУ 2010
    .full = Коновалов, Э. Я. Выбор червячного редуктора : метод. указания / Э. Я. Коновалов, В. Н. Полейчук, В. М. Ткачев. — Гомель : ГГТУ им. П. О. Сухого, 2010. — 26 с.
book-gstu-2009 = ГГТУ 2009
    .full = Ткачев, В. М. Выбор редуктора : метод. указания / В. М. Ткачев, Э. Я. Коновалов. — Гомель : ГГТУ им. П. О. Сухого, 2009. — 47 с.
book-gstu-bevel-helical = методика КЦ
    .full = Методика выбора коническо-цилиндрического редуктора : метод. указания к курсовому проекту.
book-course-guide = пособие «Механика»
    .full = Методическое пособие к курсовому проекту по дисциплине «Механика» : выбор стандартных редукторов.
book-course-values = курс деталей машин
    .full = Общепринятые значения курса «Детали машин».
source-table = { $book }, табл. { $table }
source-section = { $book }, { $table }
source-pages = { $book }, с. { $pages }
source-series = таблица серии { $series }
source-interpolated = интерполяция
source-own = задано вами
source-common = общепринятое значение, в книгах его нет
source-reducer = по выбранному редуктору

## The rows and columns of tables

axis-hours = { $value } ч/сут
axis-starts = пусков в час: { $value }
axis-centre = aw { $value } мм
axis-ambient = { $value } °C
axis-dutyCycle = ПВ { $value } %
axis-pause = пауза { $value } с
axis-life = ресурс { $value } ч
axis-use = использование мощности { $value } %
axis-K1 = строка K₁ = { $value }
axis-ratio = u = { $value }
axis-speed = { $value } об/мин
axis-size = { $value }
axis-motor = { $value }
axis-elastic = упругие элементы { $value ->
        [both] на обоих валах
        [input] только на входе
        [output] только на выходе
       *[none] отсутствуют
    }
axis-position = { $value ->
        [under] червяк под колесом
        [over] червяк над колесом
        [wheel-vertical] вал колеса вертикальный
       *[worm-vertical] червяк вертикальный
    }
axis-reversing = { $value ->
        [yes] с реверсом
       *[no] без реверса
    }
axis-place = { $value ->
        [outdoors] на улице
       *[indoors] в помещении
    }
axis-strength = { $value ->
        [contact] по контакту
       *[bending] по изгибу
    }
axis-reversingNote = реверс −{ $value } %
axis-startsNote = частые пуски −{ $value } %
axis-overWheelNote = червяк над колесом −{ $value } %

## Factors, by what they account for

factor-regime = коэффициент режима эксплуатации
factor-temperature = температурный коэффициент
factor-lubricant = коэффициент смазки
factor-elastic = коэффициент наличия упругих элементов
factor-reversing = коэффициент реверса
factor-run-in = коэффициент ввода в эксплуатацию
factor-position = коэффициент положения червяка
factor-life = коэффициент долговечности
factor-engine = коэффициент вида двигателя и характера нагрузки
factor-hours = коэффициент продолжительности работы
factor-starts = коэффициент числа пусков
factor-duty-cycle = коэффициент продолжительности включения
factor-load = коэффициент характера нагрузки
factor-life-contact = коэффициент долговечности по контактной прочности
factor-life-bending = коэффициент долговечности по прочности на изгиб
factor-efficiency-coupling = КПД муфты
factor-efficiency-reducer = КПД редуктора
factor-efficiency-v-belt = КПД клиноремённой передачи
factor-efficiency-flat-belt = КПД плоскоремённой передачи
factor-efficiency-chain = КПД цепной передачи
factor-efficiency-open-spur = КПД открытой цилиндрической передачи
factor-efficiency-open-bevel = КПД открытой конической передачи
factor-efficiency-bearings = КПД пары подшипников

## Symbols as printed, with the subscript after an underscore

sym-Kduty = K_ПВ
sym-Kreverse = K_рев
sym-Kworm = K_ч
sym-K2contact = K_2H
sym-K2bending = K_2F
sym-pi = π
sym-n1 = n_1
    .name = частота вращения входного вала
sym-n2 = n_2
    .name = требуемая частота вращения выходного вала
sym-n2N = n_2N
    .name = частота на выходе при номинальном передаточном числе
sym-n2A = n_2ф
    .name = фактическая частота вращения выходного вала
sym-nRow = n_табл
    .name = табличная частота вращения
sym-u = u
    .name = требуемое передаточное число
sym-uN = u_N
    .name = номинальное передаточное число редуктора
sym-uA = u_ф
    .name = фактическое передаточное число редуктора
sym-du = Δu
    .name = отклонение передаточного числа
sym-dn = Δn
    .name = отклонение частоты вращения
sym-T2 = T_2
    .name = момент на выходном валу
sym-P1 = P_1
    .name = мощность на входном валу
sym-P2 = P_2
    .name = мощность на выходном валу
sym-eta = η
    .name = КПД редуктора
sym-K = K
    .name = коэффициент нагрузки
sym-Ke = K_Э
    .name = эксплуатационный коэффициент
sym-Kur = K_ур
    .name = коэффициент условий работы
sym-Kmin = K_min
    .name = наименьший заданный коэффициент запаса
sym-T2e = T_2РЭ
    .name = расчётно-эксплуатационный момент
sym-T2c = T_расч
    .name = расчётный момент
sym-P1e = P_РЭ
    .name = расчётно-эксплуатационная мощность
sym-Trow = T_табл
    .name = табличный момент редуктора
sym-Prow = P_табл
    .name = табличная мощность редуктора
sym-Tn = T_ном
    .name = номинальный момент редуктора
sym-Pn = P_ном
    .name = номинальная мощность редуктора
sym-kd = k_сн
    .name = коэффициент снижения момента по каталогу
sym-Td = T_доп
    .name = допускаемый момент
sym-kn = k_сн.реж
    .name = коэффициент снижения момента для заданного режима
sym-Ti = T_ПВ
    .name = номинальный момент в повторно-кратковременном режиме
sym-Tnote = T_реж
    .name = расчётный момент без коэффициентов, уже учтённых каталогом
sym-Tlim = T_реж.доп
    .name = допускаемый момент в заданном режиме
sym-F1 = F_вх
    .name = консольная нагрузка на входном валу
sym-F2 = F_вых
    .name = консольная нагрузка на выходном валу
sym-F1c = F_вх.расч
    .name = расчётная нагрузка на входном валу
sym-F2c = F_вых.расч
    .name = расчётная нагрузка на выходном валу
sym-F1row = F_вх.табл
    .name = табличная нагрузка на входном валу
sym-F2row = F_вых.табл
    .name = табличная нагрузка на выходном валу
sym-F1n = F_вх.доп
    .name = допускаемая нагрузка на входном валу
sym-F2n = F_вых.доп
    .name = допускаемая нагрузка на выходном валу
sym-Pheat = P_вх.расч
    .name = расчётная мощность на входном валу
sym-Pterm = P_терм
    .name = термическая мощность
sym-Kt = K_Т
    .name = коэффициент охлаждения
sym-Plim = P_доп
    .name = мощность, допускаемая по нагреву
sym-Pmin = P_min
    .name = наименьшая мощность двигателя
sym-PminK = P_min.K
    .name = мощность с коэффициентом условий работы, как в методике 2009 года
sym-Pm = P_дв
    .name = номинальная мощность двигателя
sym-lambda = λ
    .name = кратность пускового момента
sym-Tstart = T_пуск
    .name = момент на выходе при пуске
sym-Tpeak = T_пуск.доп
    .name = момент, допускаемый при пуске
sym-T2max = T_пик
    .name = пиковый момент на выходном валу
sym-kOver = k_пер
    .name = допускаемая кратность кратковременной перегрузки
sym-Tover = T_пик.доп
    .name = допускаемый пиковый момент
sym-fH = f_Н
    .name = коэффициент частоты пусков
sym-Kstart = K_пуск
    .name = коэффициент перегрузки при пуске
sym-Kp = K_р
    .name = степень использования мощности
sym-fA = f_A
    .name = коэффициент использования мощности
sym-fW = f_W
    .name = температурный коэффициент
sym-PG1 = P_G1
    .name = термическая мощность без вентилятора
sym-PG2 = P_G2
    .name = термическая мощность с вентилятором
sym-Pfan = P_доп.в
    .name = мощность, допускаемая с вентилятором
sym-Rc = (P/n)_H
    .name = расчётное отношение мощности к частоте вращения по контактной прочности
sym-Rb = (P/n)_F
    .name = расчётное отношение мощности к частоте вращения по прочности на изгиб
sym-RcN = (P/n)_H.доп
    .name = допускаемое отношение по контактной прочности
sym-RbN = (P/n)_F.доп
    .name = допускаемое отношение по прочности на изгиб
sym-F = F
    .name = тяговое усилие
sym-v = v
    .name = скорость ленты или цепи
sym-D = D
    .name = диаметр барабана
sym-z = z
    .name = число зубьев звёздочки
sym-p = p
    .name = шаг тяговой цепи
sym-P = P
    .name = мощность на приводном валу
sym-n = n
    .name = частота вращения приводного вала
sym-T = T
    .name = момент на приводном валу
sym-etaB = η_пк
    .name = КПД пары подшипников
sym-etaT = η_общ
    .name = общий КПД привода
sym-Preq = P_треб
    .name = требуемая мощность двигателя
sym-nm = n_дв
    .name = частота вращения двигателя
sym-uT = u_общ
    .name = общее передаточное число
sym-uO = u_оп
    .name = передаточное число открытой передачи
sym-nD = n_ф
    .name = фактическая частота вращения приводного вала
sym-uF_ = u_ф{ $index }
sym-D0 = D_0
    .name = диаметр муфты
sym-d = d
    .name = диаметр колеса открытой передачи
sym-n_ = n_{ $index }
    .name = частота вращения вала { $shaft }
sym-w_ = ω_{ $index }
    .name = угловая скорость вала { $shaft }
sym-P_ = P_{ $index }
    .name = мощность на валу { $shaft }
sym-T_ = T_{ $index }
    .name = момент на валу { $shaft }
sym-eta_ = η_{ $index }
    .name = КПД звена { $index }
motor-shaft = дв
    .name = двигателя
