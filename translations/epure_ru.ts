<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ru" sourcelanguage="en">
<context>
    <name>Epure</name>
    <message>
        <source>%1 is too small. Enter at least %2.</source>
        <translation>%1 — слишком мало. Введите не меньше %2.</translation>
    </message>
    <message>
        <source>%1 is too large. Enter at most %2.</source>
        <translation>%1 — слишком много. Введите не больше %2.</translation>
    </message>
    <message>
        <source>Enter a number.</source>
        <translation>Введите число.</translation>
    </message>
    <message>
        <source>“%1” is neither a number nor a parameter. Check its spelling.</source>
        <translation>«%1» — не число и не параметр. Проверьте написание.</translation>
    </message>
    <message>
        <source>The parameters depend on each other in a circle: %1. Give one of them a number.</source>
        <translation>Параметры зависят друг от друга по кругу: %1. Задайте один из них числом.</translation>
    </message>
    <message>
        <source>“%1” has a unit, but this is a plain number. Remove the unit.</source>
        <translation>В записи «%1» есть единица измерения, а величина безразмерная. Уберите единицу.</translation>
    </message>
    <message>
        <source>The unit of “%1” does not fit here. Enter the value in %2.</source>
        <translation>Единица измерения в записи «%1» здесь не подходит. Введите значение в %2.</translation>
    </message>
    <message>
        <source>Parameter %1. %2</source>
        <translation>Параметр %1. %2</translation>
    </message>
    <message>
        <source>Cannot read “%1”: %2</source>
        <translation>Не удалось прочитать «%1»: %2</translation>
    </message>
    <message>
        <source>Cannot write “%1”: %2</source>
        <translation>Не удалось записать «%1»: %2</translation>
    </message>
    <message>
        <source>%1, field “%2”. %3</source>
        <translation>%1, поле «%2». %3</translation>
    </message>
    <message>
        <source>It must be one of: %1.</source>
        <translation>Допустимые значения: %1.</translation>
    </message>
    <message>
        <source>The file is not valid JSON near line %1, column %2: %3.</source>
        <translation>Ошибка в записи JSON около строки %1, столбца %2: %3.</translation>
    </message>
    <message>
        <source>The file is not an Epure document: it must hold one JSON object.</source>
        <translation>Это не документ Epure: в файле должен быть один объект JSON.</translation>
    </message>
    <message>
        <source>The file has format %1, from a newer Epure; this one reads up to format %2. Update the program.</source>
        <translation>Файл записан более новой версией Epure в формате %1; эта версия читает форматы до %2 включительно. Обновите программу.</translation>
    </message>
    <message>
        <source>The file is not an Epure document: its field “format” must be %1.</source>
        <translation>Это не документ Epure: поле «format» должно быть равно %1.</translation>
    </message>
    <message>
        <source>It must be a number, or a text with a number or a formula.</source>
        <translation>Здесь нужно число либо текст с числом или формулой.</translation>
    </message>
    <message>
        <source>It must be true or false.</source>
        <translation>Здесь нужно true или false.</translation>
    </message>
    <message>
        <source>It must be a text in quotes.</source>
        <translation>Здесь нужен текст в кавычках.</translation>
    </message>
    <message>
        <source>There is no such field. The fields are: %1.</source>
        <translation>Такого поля нет. Допустимые поля: %1.</translation>
    </message>
    <message>
        <source>Element %1 of “%2”</source>
        <translation>Элемент %1 списка «%2»</translation>
    </message>
    <message>
        <source>%1 must be an object in curly brackets.</source>
        <translation>%1: нужен объект в фигурных скобках.</translation>
    </message>
    <message>
        <source>A document can hold at most %1 elements.</source>
        <translation>Элементов в документе может быть не больше %1.</translation>
    </message>
    <message>
        <source>It must be a list in square brackets.</source>
        <translation>Здесь нужен список в квадратных скобках.</translation>
    </message>
    <message>
        <source>A document can hold at most %1 parameters.</source>
        <translation>Параметров в документе может быть не больше %1.</translation>
    </message>
    <message>
        <source>A name is a letter followed by letters and digits, other than pi or a function.</source>
        <translation>Имя начинается с буквы, состоит из букв и цифр и не совпадает с pi или именем функции.</translation>
    </message>
    <message>
        <source>Document</source>
        <translation>Документ</translation>
    </message>
    <message>
        <source>“%1” is not a number or a formula. Type a number such as 2.5, with a unit if you wish.</source>
        <translation>«%1» — не число и не формула. Введите число, например 2,5; можно с единицей измерения.</translation>
    </message>
    <message>
        <source>The formula is longer than %1 characters. Shorten it.</source>
        <translation>Формула длиннее %1 знаков. Сократите её.</translation>
    </message>
    <message>
        <source>“%1” has no value: look for a division by zero or a root of a negative number.</source>
        <translation>Выражение «%1» не вычисляется: проверьте, нет ли деления на ноль или корня из отрицательного числа.</translation>
    </message>
    <message>
        <source>%1, field “%2” (%3). %4</source>
        <translation>%1, поле «%2» (%3). %4</translation>
    </message>
    <message>
        <source>mm</source>
        <translation>мм</translation>
    </message>
    <message>
        <source>N</source>
        <translation>Н</translation>
    </message>
    <message>
        <source>N·m</source>
        <translation>Н·м</translation>
    </message>
    <message>
        <source>N/mm</source>
        <translation>Н/мм</translation>
    </message>
    <message>
        <source>kW</source>
        <translation>кВт</translation>
    </message>
    <message>
        <source>rpm</source>
        <translation>об/мин</translation>
    </message>
    <message>
        <source>kg</source>
        <translation>кг</translation>
    </message>
    <message>
        <source>%1 is off the shaft. Positions count from its left end: enter 0 to %2.</source>
        <translation>Точка %1 лежит за пределами вала. Координаты отсчитываются от его левого конца: введите от 0 до %2.</translation>
    </message>
    <message>
        <source>%1 is off the shaft, which is %2 long. Move the element or lengthen the shaft.</source>
        <translation>Точка %1 лежит за пределами вала длиной %2. Передвиньте элемент или удлините вал.</translation>
    </message>
    <message>
        <source>A shaft needs at least two supports. Add a bearing.</source>
        <translation>Валу нужны как минимум две опоры. Добавьте опору.</translation>
    </message>
    <message>
        <source>Bearing %1 already stands here. Move one of the two.</source>
        <translation>Здесь уже стоит опора %1. Передвиньте одну из них.</translation>
    </message>
    <message>
        <source>Bearing %1 already takes the axial force. Leave the mark on one only.</source>
        <translation>Осевую силу уже воспринимает опора %1. Оставьте отметку только у одной опоры.</translation>
    </message>
    <message>
        <source>Give the power or the torque, not both.</source>
        <translation>Задайте либо мощность, либо момент.</translation>
    </message>
    <message>
        <source>Choose whether the wheel is an input or an output.</source>
        <translation>Укажите, что это за колесо: вход или выход мощности.</translation>
    </message>
    <message>
        <source>Only bevel gears with straight teeth are covered. Set the helix angle or the cone angle to 0.</source>
        <translation>Конические колёса рассчитываются только с прямыми зубьями. Задайте нулевой угол наклона зубьев или нулевой угол конуса.</translation>
    </message>
    <message>
        <source>The load must end to the right of its start. Enter more than %1.</source>
        <translation>Конец нагрузки должен быть правее её начала. Введите больше %1.</translation>
    </message>
    <message>
        <source>Only one wheel can take the balance. Give a power or a torque to %1 or to %2.</source>
        <translation>Из условия равновесия можно найти момент только одного колеса. Задайте мощность или момент для %1 или для %2.</translation>
    </message>
    <message>
        <source>Wheel %1 is given by its power, so the shaft needs a speed above zero. Enter it.</source>
        <translation>Для колеса %1 задана мощность, поэтому нужна частота вращения больше нуля. Введите её.</translation>
    </message>
    <message>
        <source>↺ ccw</source>
        <translation>↺ против</translation>
    </message>
    <message>
        <source>↻ cw</source>
        <translation>↻ по час.</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>Вход</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>Выход</translation>
    </message>
    <message>
        <source>→ right</source>
        <translation>→ вправо</translation>
    </message>
    <message>
        <source>← left</source>
        <translation>← влево</translation>
    </message>
    <message>
        <source>Along x</source>
        <translation>По оси x</translation>
    </message>
    <message>
        <source>Along y</source>
        <translation>По оси y</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Длина</translation>
    </message>
    <message>
        <source>The whole length of the shaft.</source>
        <translation>Полная длина вала.</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Частота вращения</translation>
    </message>
    <message>
        <source>The speed of rotation. It is needed when a wheel is given by its power.</source>
        <translation>Частота вращения вала. Нужна, если для колеса задана мощность.</translation>
    </message>
    <message>
        <source>Rotation</source>
        <translation>Вращение</translation>
    </message>
    <message>
        <source>Counter-clockwise or clockwise, seen from the right end of the shaft.</source>
        <translation>Против часовой стрелки или по ней, если смотреть с правого конца вала.</translation>
    </message>
    <message>
        <source>Strength theory</source>
        <translation>Теория прочности</translation>
    </message>
    <message>
        <source>III (largest shear stress) adds T² to M²; IV (distortion energy) adds 0.75·T².</source>
        <translation>По III теории (наибольших касательных напряжений) к M² прибавляется T², по IV (энергетической) — 0,75·T².</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Координата</translation>
    </message>
    <message>
        <source>The distance from the left end of the shaft.</source>
        <translation>Расстояние от левого конца вала.</translation>
    </message>
    <message>
        <source>Takes the axial force</source>
        <translation>Воспринимает осевую силу</translation>
    </message>
    <message>
        <source>This bearing holds the shaft along its axis. If none is marked, the first one does.</source>
        <translation>Эта опора фиксирует вал в осевом направлении. Если не отмечена ни одна, фиксирующей считается первая.</translation>
    </message>
    <message>
        <source>Diameter</source>
        <translation>Диаметр</translation>
    </message>
    <message>
        <source>The pitch diameter; for a bevel gear, the mean one.</source>
        <translation>Делительный диаметр; для конического колеса — средний.</translation>
    </message>
    <message>
        <source>It only sets the size on the scheme: a coupling puts no force on the shaft.</source>
        <translation>Задаёт только размер на схеме: муфта не нагружает вал поперечной силой.</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>Назначение</translation>
    </message>
    <message>
        <source>An input wheel drives the shaft; an output wheel takes power from it.</source>
        <translation>Вход: через это колесо мощность подводится к валу. Выход: через него мощность снимается с вала.</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Мощность</translation>
    </message>
    <message>
        <source>The power through this wheel. Give the power or the torque, not both.</source>
        <translation>Мощность, передаваемая этим колесом. Задайте либо мощность, либо момент.</translation>
    </message>
    <message>
        <source>Torque</source>
        <translation>Момент</translation>
    </message>
    <message>
        <source>The size of the torque on this wheel; its direction follows from the role and the rotation.</source>
        <translation>Величина вращающего момента на колесе; направление определяется вращением вала и тем, вход это или выход.</translation>
    </message>
    <message>
        <source>Mesh angle</source>
        <translation>Место зацепления</translation>
    </message>
    <message>
        <source>Where the mating gear touches, counter-clockwise from the x axis, seen from the right end: 90° is on top.</source>
        <translation>Угол до точки зацепления с парным колесом: от оси x против часовой стрелки, если смотреть с правого конца; 90° — сверху.</translation>
    </message>
    <message>
        <source>Pull angle</source>
        <translation>Угол передачи</translation>
    </message>
    <message>
        <source>Where the belt or chain leaves to, counter-clockwise from the x axis, seen from the right end: 90° is upward.</source>
        <translation>Куда уходит ремень или цепь: угол от оси x против часовой стрелки, если смотреть с правого конца; 90° — вверх.</translation>
    </message>
    <message>
        <source>Pressure angle</source>
        <translation>Угол зацепления</translation>
    </message>
    <message>
        <source>It gives the radial force. Enter 0 when the problem has tangential forces only.</source>
        <translation>Определяет радиальную силу. Введите 0, если в задаче учитываются только окружные силы.</translation>
    </message>
    <message>
        <source>Helix angle</source>
        <translation>Наклон зубьев</translation>
    </message>
    <message>
        <source>The slant of the teeth of a helical gear; 0 for straight teeth.</source>
        <translation>Угол наклона зубьев косозубого колеса; 0 для прямозубого.</translation>
    </message>
    <message>
        <source>Cone angle</source>
        <translation>Угол конуса</translation>
    </message>
    <message>
        <source>The pitch cone angle of a bevel gear; 0 for a cylindrical gear.</source>
        <translation>Угол делительного конуса конического колеса; 0 для цилиндрического.</translation>
    </message>
    <message>
        <source>Axial force</source>
        <translation>Осевая сила</translation>
    </message>
    <message>
        <source>Which way the axial force of a helical or bevel gear pushes the shaft.</source>
        <translation>Куда направлена осевая сила, с которой косозубое или коническое колесо действует на вал.</translation>
    </message>
    <message>
        <source>Tension ratio</source>
        <translation>Отн. натяжений</translation>
    </message>
    <message>
        <source>The tension of the tight side of the belt over that of the slack side.</source>
        <translation>Отношение натяжения ведущей ветви ремня к натяжению ведомой.</translation>
    </message>
    <message>
        <source>Pull factor</source>
        <translation>Коэф. нагрузки</translation>
    </message>
    <message>
        <source>The pull of the chain on the shaft over the tangential force.</source>
        <translation>Отношение силы, с которой цепь действует на вал, к окружной силе.</translation>
    </message>
    <message>
        <source>Mass</source>
        <translation>Масса</translation>
    </message>
    <message>
        <source>Its weight is not applied to the shaft; add a force for that.</source>
        <translation>Вес к валу не прикладывается; чтобы учесть его, добавьте силу.</translation>
    </message>
    <message>
        <source>Vertical</source>
        <translation>Вертикальная</translation>
    </message>
    <message>
        <source>The force along y; upward is positive.</source>
        <translation>Сила вдоль оси y; положительное направление — вверх.</translation>
    </message>
    <message>
        <source>Horizontal</source>
        <translation>Горизонтальная</translation>
    </message>
    <message>
        <source>The force along x; away from the viewer is positive.</source>
        <translation>Сила вдоль оси x; положительное направление — от наблюдателя.</translation>
    </message>
    <message>
        <source>Axial</source>
        <translation>Осевая</translation>
    </message>
    <message>
        <source>The force along the shaft; to the right is positive.</source>
        <translation>Сила вдоль оси вала; положительное направление — вправо.</translation>
    </message>
    <message>
        <source>Vertical plane</source>
        <translation>В верт. плоскости</translation>
    </message>
    <message>
        <source>The couple in the vertical plane; counter-clockwise is positive.</source>
        <translation>Момент пары в вертикальной плоскости; положителен против часовой стрелки.</translation>
    </message>
    <message>
        <source>Horizontal plane</source>
        <translation>В гориз. плоскости</translation>
    </message>
    <message>
        <source>The couple in the horizontal plane; counter-clockwise, seen from above, is positive.</source>
        <translation>Момент пары в горизонтальной плоскости; положителен против часовой стрелки, если смотреть сверху.</translation>
    </message>
    <message>
        <source>Counter-clockwise, seen from the right end, is positive.</source>
        <translation>Положителен против часовой стрелки, если смотреть с правого конца.</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Начало</translation>
    </message>
    <message>
        <source>Where the load begins, from the left end of the shaft.</source>
        <translation>Расстояние от левого конца вала до начала нагрузки.</translation>
    </message>
    <message>
        <source>End</source>
        <translation>Конец</translation>
    </message>
    <message>
        <source>Where the load ends, from the left end of the shaft.</source>
        <translation>Расстояние от левого конца вала до конца нагрузки.</translation>
    </message>
    <message>
        <source>At the start</source>
        <translation>В начале</translation>
    </message>
    <message>
        <source>The force per length at the start; along the chosen axis is positive.</source>
        <translation>Интенсивность нагрузки в начале; положительна в направлении выбранной оси.</translation>
    </message>
    <message>
        <source>At the end</source>
        <translation>В конце</translation>
    </message>
    <message>
        <source>The force per length at the end. Leave it empty for a uniform load.</source>
        <translation>Интенсивность нагрузки в конце. Для равномерной нагрузки оставьте поле пустым.</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Направление</translation>
    </message>
    <message>
        <source>Along y the load bends the shaft in the vertical plane, along x in the horizontal one.</source>
        <translation>Нагрузка вдоль оси y изгибает вал в вертикальной плоскости, вдоль оси x — в горизонтальной.</translation>
    </message>
    <message>
        <source>Twisting moment</source>
        <translation>Крутящий момент</translation>
    </message>
    <message>
        <source>Bending moment in the vertical plane</source>
        <translation>Изгибающий момент в вертикальной плоскости</translation>
    </message>
    <message>
        <source>Bending moment in the horizontal plane</source>
        <translation>Изгибающий момент в горизонтальной плоскости</translation>
    </message>
    <message>
        <source>Resultant bending moment</source>
        <translation>Суммарный изгибающий момент</translation>
    </message>
    <message>
        <source>M_eq</source>
        <translation>M_экв</translation>
    </message>
    <message>
        <source>Equivalent moment</source>
        <translation>Эквивалентный момент</translation>
    </message>
    <message>
        <source>Shear force in the vertical plane</source>
        <translation>Поперечная сила в вертикальной плоскости</translation>
    </message>
    <message>
        <source>Shear force in the horizontal plane</source>
        <translation>Поперечная сила в горизонтальной плоскости</translation>
    </message>
    <message>
        <source>Normal force</source>
        <translation>Продольная сила</translation>
    </message>
    <message>
        <source>Tangential force</source>
        <translation>Окружная сила</translation>
    </message>
    <message>
        <source>Radial force</source>
        <translation>Радиальная сила</translation>
    </message>
    <message>
        <source>Pull of the belt or chain on the shaft</source>
        <translation>Сила, с которой ремень или цепь действует на вал</translation>
    </message>
    <message>
        <source>Force along x</source>
        <translation>Сила вдоль оси x</translation>
    </message>
    <message>
        <source>Force along y</source>
        <translation>Сила вдоль оси y</translation>
    </message>
    <message>
        <source>Force along z</source>
        <translation>Сила вдоль оси z</translation>
    </message>
    <message>
        <source>Couple in the vertical plane</source>
        <translation>Момент пары в вертикальной плоскости</translation>
    </message>
    <message>
        <source>Couple in the horizontal plane</source>
        <translation>Момент пары в горизонтальной плоскости</translation>
    </message>
    <message>
        <source>Torque on the shaft, with its sign</source>
        <translation>Вращающий момент на валу с учётом знака</translation>
    </message>
    <message>
        <source>Reaction along x</source>
        <translation>Реакция вдоль оси x</translation>
    </message>
    <message>
        <source>Reaction along y</source>
        <translation>Реакция вдоль оси y</translation>
    </message>
    <message>
        <source>Axial reaction</source>
        <translation>Осевая реакция</translation>
    </message>
    <message>
        <source>Resultant radial reaction</source>
        <translation>Суммарная радиальная реакция</translation>
    </message>
    <message>
        <source>Takes the balance</source>
        <translation>Найти момент из равновесия</translation>
    </message>
    <message>
        <source>The torque of this wheel is whatever balances all the others.</source>
        <translation>Момент на этом колесе уравновешивает все остальные.</translation>
    </message>
    <message>
        <source>Shaft</source>
        <translation>Вал</translation>
    </message>
    <message>
        <source>Bearing</source>
        <translation>Опора</translation>
    </message>
    <message>
        <source>Add a bearing</source>
        <translation>Добавить опору</translation>
    </message>
    <message>
        <source>Gear</source>
        <translation>Колесо</translation>
    </message>
    <message>
        <source>Add a gear</source>
        <translation>Добавить зубчатое колесо</translation>
    </message>
    <message>
        <source>Pulley</source>
        <translation>Шкив</translation>
    </message>
    <message>
        <source>Add a pulley</source>
        <translation>Добавить шкив</translation>
    </message>
    <message>
        <source>Sprocket</source>
        <translation>Звёздочка</translation>
    </message>
    <message>
        <source>Add a sprocket</source>
        <translation>Добавить звёздочку</translation>
    </message>
    <message>
        <source>Coupling</source>
        <translation>Муфта</translation>
    </message>
    <message>
        <source>Add a coupling</source>
        <translation>Добавить муфту</translation>
    </message>
    <message>
        <source>Force</source>
        <translation>Сила</translation>
    </message>
    <message>
        <source>Add a force</source>
        <translation>Добавить силу</translation>
    </message>
    <message>
        <source>Couple</source>
        <translation>Пара сил</translation>
    </message>
    <message>
        <source>Add a couple</source>
        <translation>Добавить пару сил</translation>
    </message>
    <message>
        <source>Applied torque</source>
        <translation>Вращающий момент</translation>
    </message>
    <message>
        <source>Add a torque</source>
        <translation>Добавить вращающий момент</translation>
    </message>
    <message>
        <source>Spread load</source>
        <translation>Распределённая нагрузка</translation>
    </message>
    <message>
        <source>Add a spread load</source>
        <translation>Добавить распределённую нагрузку</translation>
    </message>
    <message>
        <source>Powers and torques</source>
        <translation>Мощности и моменты</translation>
    </message>
    <message>
        <source>Wheel forces</source>
        <translation>Силы в передачах</translation>
    </message>
    <message>
        <source>Loads on the axis</source>
        <translation>Нагрузки на вал</translation>
    </message>
    <message>
        <source>Reactions</source>
        <translation>Реакции опор</translation>
    </message>
    <message>
        <source>Wheel %1 takes the balance, but there is no torque to balance. Add another wheel or a torque.</source>
        <translation>Момент на %1 находится из равновесия, но уравновешивать нечего. Добавьте ещё одно колесо или вращающий момент.</translation>
    </message>
    <message>
        <source>To balance the torques, this wheel must take %1 from the shaft. Make it an output, or check the roles of the others.</source>
        <translation>Для равновесия это колесо должно снимать с вала момент %1. Выберите для него «Выход» или проверьте остальные колёса.</translation>
    </message>
    <message>
        <source>To balance the torques, this wheel must drive the shaft with %1. Make it an input, or check the roles of the others.</source>
        <translation>Для равновесия это колесо должно подводить к валу момент %1. Выберите для него «Вход» или проверьте остальные колёса.</translation>
    </message>
    <message>
        <source>The torques are %1 out of balance. This is taken for rounding, and the torque of %2 is set to %3.</source>
        <translation>Моменты не уравновешены на %1. Расхождение отнесено к округлению: момент на %2 принят равным %3.</translation>
    </message>
    <message>
        <source>Most loaded section</source>
        <translation>Опасное сечение</translation>
    </message>
    <message>
        <source>Scheme and diagrams</source>
        <translation>Схема и эпюры</translation>
    </message>
    <message>
        <source>move %1</source>
        <translation>перемещение %1</translation>
    </message>
    <message>
        <source>Dimension</source>
        <translation>Размер</translation>
    </message>
    <message>
        <source>change a dimension</source>
        <translation>изменение размера</translation>
    </message>
    <message>
        <source>Option --%1. %2</source>
        <translation>Ключ --%1. %2</translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>Предупреждение: %1</translation>
    </message>
    <message>
        <source>The language; the system&apos;s by default.</source>
        <translation>Язык; по умолчанию системный.</translation>
    </message>
    <message>
        <source>Give a parameter of the file another value.</source>
        <translation>Задать параметру файла другое значение.</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>Показать эту справку.</translation>
    </message>
    <message>
        <source>Show the version.</source>
        <translation>Показать версию.</translation>
    </message>
    <message>
        <source>With any command:</source>
        <translation>С любой командой:</translation>
    </message>
    <message>
        <source>Option --set. Write “%1” as NAME=VALUE.</source>
        <translation>Ключ --set. Запишите «%1» в виде ИМЯ=ЗНАЧЕНИЕ.</translation>
    </message>
    <message>
        <source>Option --set. The file has no parameter “%1”.</source>
        <translation>Ключ --set. В файле нет параметра «%1».</translation>
    </message>
    <message>
        <source>Option --lang must be en or ru.</source>
        <translation>Ключ --lang принимает значение en или ru.</translation>
    </message>
    <message>
        <source>Begin with one of these commands:</source>
        <translation>Начните с одной из команд:</translation>
    </message>
    <message>
        <source>Name one .epure file after the command.</source>
        <translation>Укажите после команды один файл .epure.</translation>
    </message>
    <message>
        <source>Option --diagram. There is no diagram “%1”; choose from: %2.</source>
        <translation>Ключ --diagram. Эпюры «%1» нет; выберите из списка: %2.</translation>
    </message>
    <message>
        <source>Option -o must name a file that ends in .png, .svg or .pdf.</source>
        <translation>В ключе -o нужно имя файла с расширением .png, .svg или .pdf.</translation>
    </message>
    <message>
        <source>Save the scheme and the diagrams as a picture.</source>
        <translation>Сохранить схему и эпюры как рисунок.</translation>
    </message>
    <message>
        <source>The file: .png, .svg or .pdf.</source>
        <translation>Файл: .png, .svg или .pdf.</translation>
    </message>
    <message>
        <source>Only these diagrams; “scheme” among them keeps the scheme.</source>
        <translation>Только эти эпюры; «scheme» в списке оставляет схему.</translation>
    </message>
    <message>
        <source>The width in mm; 165 by default.</source>
        <translation>Ширина в мм; по умолчанию 165.</translation>
    </message>
    <message>
        <source>The resolution of a PNG; 300 by default.</source>
        <translation>Разрешение PNG; по умолчанию 300.</translation>
    </message>
    <message>
        <source>In black and white.</source>
        <translation>Чёрно-белый рисунок.</translation>
    </message>
    <message>
        <source>Draw the scheme in axonometry.</source>
        <translation>Схема в аксонометрии.</translation>
    </message>
    <message>
        <source>Draw bending moments on the tensioned fibre.</source>
        <translation>Строить эпюры изгибающих моментов на растянутом волокне.</translation>
    </message>
    <message>
        <source>Largest values</source>
        <translation>Наибольшие значения</translation>
    </message>
    <message>
        <source>value</source>
        <translation>значение</translation>
    </message>
    <message>
        <source>left</source>
        <translation>слева</translation>
    </message>
    <message>
        <source>right</source>
        <translation>справа</translation>
    </message>
    <message>
        <source>Print the results.</source>
        <translation>Вывести результаты.</translation>
    </message>
    <message>
        <source>As JSON, with all digits.</source>
        <translation>В формате JSON, без округления.</translation>
    </message>
    <message>
        <source>Also give every diagram on both sides of these positions, in mm.</source>
        <translation>Вывести также значения всех эпюр слева и справа от этих координат (мм).</translation>
    </message>
    <message>
        <source>change “%1”</source>
        <translation>изменение поля «%1»</translation>
    </message>
    <message>
        <source>add %1</source>
        <translation>добавление %1</translation>
    </message>
    <message>
        <source>duplicate %1</source>
        <translation>дублирование %1</translation>
    </message>
    <message>
        <source>delete %1</source>
        <translation>удаление %1</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Название</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Обозначение</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Дополнительно</translation>
    </message>
    <message>
        <source>rename</source>
        <translation>переименование</translation>
    </message>
    <message>
        <source>Elements</source>
        <translation>Элементы</translation>
    </message>
    <message>
        <source>End view</source>
        <translation>Вид с торца</translation>
    </message>
    <message>
        <source>The wheel from the right end of the shaft. Drag the blue point to turn it in steps of 5°, or of 1° with Shift.</source>
        <translation>Вид на колесо с правого конца вала. Тяните синюю точку, чтобы менять угол с шагом 5°, а с Shift — 1°.</translation>
    </message>
    <message>
        <source>Reverse the direction</source>
        <translation>Изменить направление на противоположное</translation>
    </message>
    <message>
        <source>most loaded section</source>
        <translation>опасное сечение</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <extracomment>The title of a diagram: %1 is its symbol and %2 its unit.</extracomment>
        <translation>Эп. %1, %2</translation>
    </message>
    <message>
        <source>A picture of %1 × %2 pixels is too large. Lower its width or its resolution.</source>
        <translation>Рисунок %1 × %2 пикс. слишком велик. Уменьшите ширину или разрешение.</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Результаты</translation>
    </message>
    <message>
        <source>Copy the table</source>
        <translation>Копировать таблицу</translation>
    </message>
    <message>
        <source>Copy all tables</source>
        <translation>Копировать все таблицы</translation>
    </message>
    <message>
        <source>“%1” already exists. Replace it?</source>
        <translation>Файл «%1» уже существует. Заменить его?</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Все файлы (*)</translation>
    </message>
    <message>
        <source>Epure documents</source>
        <translation>Документы Epure</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Без названия</translation>
    </message>
    <message>
        <source>Open a document</source>
        <translation>Открыть документ</translation>
    </message>
    <message>
        <source>“%1” cannot be opened.</source>
        <translation>Не удалось открыть «%1».</translation>
    </message>
    <message>
        <source>Save the document</source>
        <translation>Сохранить документ</translation>
    </message>
    <message>
        <source>Saved: %1</source>
        <translation>Сохранено: %1</translation>
    </message>
    <message>
        <source>Save the changes to “%1”?</source>
        <translation>Сохранить изменения в документе «%1»?</translation>
    </message>
    <message>
        <source>Shaft with three gears</source>
        <translation>Вал с тремя зубчатыми колёсами</translation>
    </message>
    <message>
        <source>Reducer shaft with a helical gear</source>
        <translation>Вал редуктора с косозубым колесом</translation>
    </message>
    <message>
        <source>Pulley, bevel gear and sprocket</source>
        <translation>Шкив, коническое колесо и звёздочка</translation>
    </message>
    <message>
        <source>Line shaft on three bearings</source>
        <translation>Трансмиссионный вал на трёх опорах</translation>
    </message>
    <message>
        <source>Conveyor drum under a spread load</source>
        <translation>Барабан конвейера под распределённой нагрузкой</translation>
    </message>
    <message>
        <source>The .epure file to open.</source>
        <translation>Файл .epure, который нужно открыть.</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Файл</translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation>Созд&amp;ать</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Открыть…</translation>
    </message>
    <message>
        <source>&amp;Recent files</source>
        <translation>&amp;Недавние файлы</translation>
    </message>
    <message>
        <source>E&amp;xamples</source>
        <translation>&amp;Примеры</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Сохранить</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Сохранить &amp;как…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>В&amp;ыход</translation>
    </message>
    <message>
        <source>Save &amp;picture…</source>
        <translation>Сохранить &amp;рисунок…</translation>
    </message>
    <message>
        <source>&amp;Copy picture</source>
        <translation>Копироват&amp;ь рисунок</translation>
    </message>
    <message>
        <source>Save one diagram</source>
        <translation>Сохранить одну эпюру</translation>
    </message>
    <message>
        <source>Copy one diagram</source>
        <translation>Копировать одну эпюру</translation>
    </message>
    <message>
        <source>Pictures in &amp;black and white</source>
        <translation>&amp;Чёрно-белые рисунки</translation>
    </message>
    <message>
        <source>Picture si&amp;ze…</source>
        <translation>Ра&amp;змер рисунка…</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Правка</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Отменить</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Повторить</translation>
    </message>
    <message>
        <source>&amp;Undo: %1</source>
        <translation>&amp;Отменить: %1</translation>
    </message>
    <message>
        <source>&amp;Redo: %1</source>
        <translation>&amp;Повторить: %1</translation>
    </message>
    <message>
        <source>&amp;Duplicate</source>
        <translation>&amp;Дублировать</translation>
    </message>
    <message>
        <source>De&amp;lete</source>
        <translation>&amp;Удалить</translation>
    </message>
    <message>
        <source>Type the di&amp;mensions</source>
        <translation>Ввести &amp;размеры</translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation>&amp;Добавить</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Вид</translation>
    </message>
    <message>
        <source>&amp;Diagrams</source>
        <translation>&amp;Эпюры</translation>
    </message>
    <message>
        <source>&amp;Axonometry</source>
        <translation>&amp;Аксонометрия</translation>
    </message>
    <message>
        <source>Moments on the &amp;tensioned fibre</source>
        <translation>Моменты на &amp;растянутом волокне</translation>
    </message>
    <message>
        <source>Zoom &amp;in</source>
        <translation>У&amp;величить</translation>
    </message>
    <message>
        <source>Zoom &amp;out</source>
        <translation>У&amp;меньшить</translation>
    </message>
    <message>
        <source>&amp;Whole length</source>
        <translation>Вся &amp;длина</translation>
    </message>
    <message>
        <source>As in the system</source>
        <translation>Как в системе</translation>
    </message>
    <message>
        <source>&amp;Palette</source>
        <translation>&amp;Тема</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Светлая</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Тёмная</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Справка</translation>
    </message>
    <message>
        <source>&amp;About Epure</source>
        <translation>&amp;О программе</translation>
    </message>
    <message>
        <source>Epure %1
Strength of materials and machine design.

It is built with Qt, muParser and QCustomPlot, and may be passed on under the GNU GPL, version 3 or later.</source>
        <translation>Epure %1
Сопротивление материалов и детали машин.

Программа использует Qt, muParser и QCustomPlot; её можно распространять на условиях GNU GPL версии 3 или более поздней.</translation>
    </message>
    <message>
        <source>Toolbar</source>
        <translation>Панель инструментов</translation>
    </message>
    <message>
        <source>Add at z = %1</source>
        <translation>Добавить в точке z = %1</translation>
    </message>
    <message>
        <source>Save the diagram of %1…</source>
        <translation>Сохранить эпюру %1…</translation>
    </message>
    <message>
        <source>Copy the diagram of %1</source>
        <translation>Копировать эпюру %1</translation>
    </message>
    <message>
        <source>Save the picture</source>
        <translation>Сохранить рисунок</translation>
    </message>
    <message>
        <source>PNG picture</source>
        <translation>Рисунок PNG</translation>
    </message>
    <message>
        <source>SVG drawing</source>
        <translation>Векторный рисунок SVG</translation>
    </message>
    <message>
        <source>PDF document</source>
        <translation>Документ PDF</translation>
    </message>
    <message>
        <source>The picture is on the clipboard.</source>
        <translation>Рисунок скопирован в буфер обмена.</translation>
    </message>
    <message>
        <source>Picture size</source>
        <translation>Размер рисунка</translation>
    </message>
    <message>
        <source>Width, mm</source>
        <translation>Ширина, мм</translation>
    </message>
    <message>
        <source>Resolution, dpi</source>
        <translation>Разрешение, точек на дюйм</translation>
    </message>
    <message>
        <source>Drag an element, click a dimension to type it, or right-click to add something there.</source>
        <translation>Тяните элемент мышью, щёлкните по размеру, чтобы ввести его, или добавьте элемент правой кнопкой.</translation>
    </message>
    <message>
        <source>(Other errors: %1.)</source>
        <translation>(Других ошибок: %1.)</translation>
    </message>
    <message>
        <source>The torques do not balance: %1 is left over. Correct a value, add a wheel, or have one take the balance.</source>
        <translation>Вращающие моменты не уравновешены: остаётся %1. Исправьте значение, добавьте колесо или отметьте «Найти момент из равновесия».</translation>
    </message>
    <message>
        <source>Institution</source>
        <translation>Учебное заведение</translation>
    </message>
    <message>
        <source>Department</source>
        <translation>Кафедра</translation>
    </message>
    <message>
        <source>Kind of work</source>
        <translation>Вид работы</translation>
    </message>
    <message>
        <source>Calculation assignment</source>
        <translation>Расчётно-графическая работа</translation>
    </message>
    <message>
        <source>Variant</source>
        <translation>Вариант</translation>
    </message>
    <message>
        <source>Student</source>
        <translation>Студент</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Группа</translation>
    </message>
    <message>
        <source>Teacher</source>
        <translation>Преподаватель</translation>
    </message>
    <message>
        <source>City and year</source>
        <translation>Город и год</translation>
    </message>
    <message>
        <source>Title page</source>
        <translation>Титульный лист</translation>
    </message>
    <message>
        <source>Title page of the report</source>
        <translation>Титульный лист отчёта</translation>
    </message>
    <message>
        <source>MPa</source>
        <translation>МПа</translation>
    </message>
    <message>
        <source>kg/m³</source>
        <translation>кг/м³</translation>
    </message>
    <message>
        <source>rad</source>
        <translation>рад</translation>
    </message>
    <message>
        <source>°/m</source>
        <translation>°/м</translation>
    </message>
    <message>
        <source>h</source>
        <translation>ч</translation>
    </message>
    <message>
        <source>mm²</source>
        <translation>мм²</translation>
    </message>
    <message>
        <source>mm³</source>
        <translation>мм³</translation>
    </message>
    <message>
        <source>mm⁴</source>
        <translation>мм⁴</translation>
    </message>
    <message>
        <source>m</source>
        <translation>м</translation>
    </message>
    <message>
        <source>N/m</source>
        <translation>Н/м</translation>
    </message>
    <message>
        <source>rad/s</source>
        <translation>рад/с</translation>
    </message>
    <message>
        <source>Hz</source>
        <translation>Гц</translation>
    </message>
    <message>
        <source>m³</source>
        <translation>м³</translation>
    </message>
    <message>
        <source>N·m³</source>
        <translation>Н·м³</translation>
    </message>
    <message>
        <source>Mohr&apos;s integrals give the deflections at the released supports, multiplied by the rigidity {EI} at the left end: {δ_ij} from a unit force at support {j}, and {Δ_iF} from the loads.</source>
        <translation>С помощью интегралов Мора находим прогибы на месте отброшенных опор, умноженные на жёсткость {EI} левого конца: {δ_ij} — от единичной силы на опоре {j}, {Δ_iF} — от нагрузки.</translation>
    </message>
    <message>
        <source>The conditions of compatibility are that the deflection at each released support is zero:</source>
        <translation>Условия совместности перемещений (канонические уравнения) требуют, чтобы прогиб на каждой отброшенной опоре был равен нулю:</translation>
    </message>
    <message>
        <source>Hence</source>
        <translation>Отсюда</translation>
    </message>
    <message>
        <source>The equations of statics give only two reactions, so the degree of static indeterminacy is %1. By the force method, we release the inner supports (%2) and put their reactions in their place.</source>
        <translation>Уравнения статики дают лишь две реакции, поэтому степень статической неопределимости равна %1. По методу сил отбрасываем промежуточные опоры (%2) и заменяем их реакциями.</translation>
    </message>
    <message>
        <source>The conditions that the deflection at each released support is zero give</source>
        <translation>Из условий равенства нулю прогибов на отброшенных опорах получаем</translation>
    </message>
    <message>
        <source>The moments about support %1 are in balance:</source>
        <translation>Составляем уравнение моментов относительно опоры %1:</translation>
    </message>
    <message>
        <source>As a check, the forces must add up to zero:</source>
        <translation>Проверка — сумма проекций всех сил должна быть равна нулю:</translation>
    </message>
    <message>
        <source>lt</source>
        <translation>лев</translation>
    </message>
    <message>
        <source>rt</source>
        <translation>пр</translation>
    </message>
    <message>
        <source>At %1 the shear force passes through zero, and the moment has an extremum:</source>
        <translation>При %1 поперечная сила проходит через нуль, и момент достигает экстремума:</translation>
    </message>
    <message>
        <source>The tangential force is</source>
        <translation>Окружная сила</translation>
    </message>
    <message>
        <source>The tight side of the belt pulls {k} times as hard as the slack one, so the two load the shaft with</source>
        <translation>Натяжение ведущей ветви ремня в {k} раз больше, чем ведомой, поэтому сила давления ремня на вал</translation>
    </message>
    <message>
        <source>With the sag of the chain counted by the factor {k}, its pull on the shaft is</source>
        <translation>Сила давления цепи на вал с учётом её провисания (коэффициент {k})</translation>
    </message>
    <message>
        <source>The radial and the axial force of a bevel gear are</source>
        <translation>Радиальная и осевая силы конического колеса</translation>
    </message>
    <message>
        <source>The radial and the axial force of a helical gear are</source>
        <translation>Радиальная и осевая силы косозубого колеса</translation>
    </message>
    <message>
        <source>The radial force is</source>
        <translation>Радиальная сила</translation>
    </message>
    <message>
        <source>The axial force acts at the pitch radius, and so adds couples in the vertical and horizontal planes:</source>
        <translation>Осевая сила приложена на делительном радиусе и создаёт пары сил в вертикальной и горизонтальной плоскостях:</translation>
    </message>
    <message>
        <source>The projections on the axes (figure %1) are</source>
        <translation>Проекции на оси координат (рисунок %1)</translation>
    </message>
    <message>
        <source>%1 and its forces, seen from the right end</source>
        <translation>%1: силы, вид с правого конца вала</translation>
    </message>
    <message>
        <source>%1: the catalogue has no bearing for a seat of %2. Type the ratings of one.</source>
        <translation>%1: в каталоге нет подшипника для шейки диаметром %2. Введите грузоподъёмности сами.</translation>
    </message>
    <message>
        <source>The ball bearing has %1. Its loads are the reactions: %2.</source>
        <translation>Для шарикоподшипника %1. Его нагрузки равны реакциям опоры: %2.</translation>
    </message>
    <message>
        <source>We take the ball bearing %1 of GOST 8338-75, with %2. Its loads are the reactions: %3.</source>
        <translation>Принимаем шарикоподшипник %1 по ГОСТ 8338-75, для которого %2. Его нагрузки равны реакциям опоры: %3.</translation>
    </message>
    <message>
        <source>A bearing that takes an axial force needs this rating too. Enter it.</source>
        <translation>Для подшипника под осевой нагрузкой нужна и эта грузоподъёмность. Введите её.</translation>
    </message>
    <message>
        <source>Life of bearing %1</source>
        <translation>Долговечность подшипника %1</translation>
    </message>
    <message>
        <source>The life of bearings needs a speed above zero. Enter it.</source>
        <translation>Для расчёта долговечности подшипников нужна частота вращения больше нуля. Введите её.</translation>
    </message>
    <message>
        <source>Life of the bearings</source>
        <translation>Долговечность подшипников</translation>
    </message>
    <message>
        <source>Bearings</source>
        <translation>Подшипники</translation>
    </message>
    <message>
        <source>Lightest that will do</source>
        <translation>Наименьшая подходящая</translation>
    </message>
    <message>
        <source>Light (2xx)</source>
        <translation>Лёгкая (2xx)</translation>
    </message>
    <message>
        <source>Medium (3xx)</source>
        <translation>Средняя (3xx)</translation>
    </message>
    <message>
        <source>Elastic</source>
        <translation>Упругое</translation>
    </message>
    <message>
        <source>Leave it empty on the last step, which then takes the rest of the shaft.</source>
        <translation>У последней ступени длину можно не задавать: она займёт остаток вала.</translation>
    </message>
    <message>
        <source>Leave it empty to have it sized by the allowable stress.</source>
        <translation>Оставьте поле пустым, чтобы подобрать диаметр по допускаемому напряжению.</translation>
    </message>
    <message>
        <source>Bore</source>
        <translation>Отверстие</translation>
    </message>
    <message>
        <source>The inner diameter of a hollow step.</source>
        <translation>Внутренний диаметр полой ступени.</translation>
    </message>
    <message>
        <source>Bore ratio</source>
        <translation>Отношение d₀/d</translation>
    </message>
    <message>
        <source>The inner diameter over the outer one.</source>
        <translation>Отношение внутреннего диаметра к наружному.</translation>
    </message>
    <message>
        <source>Size group</source>
        <translation>Группа</translation>
    </message>
    <message>
        <source>Steps that are being sized get one diameter if they have the same word here.</source>
        <translation>Подбираемые ступени получают один диаметр, если здесь у них одно и то же слово.</translation>
    </message>
    <message>
        <source>Elastic modulus</source>
        <translation>Модуль упругости</translation>
    </message>
    <message>
        <source>Only if it differs from that of the material.</source>
        <translation>Только если он не такой, как у материала.</translation>
    </message>
    <message>
        <source>Shear modulus</source>
        <translation>Модуль сдвига</translation>
    </message>
    <message>
        <source>Limit state</source>
        <translation>Состояние</translation>
    </message>
    <message>
        <source>A shaft is sized for no yield anywhere.</source>
        <translation>Вал рассчитывают так, чтобы текучести не было ни в одной точке.</translation>
    </message>
    <message>
        <source>Deflection at wheels</source>
        <translation>Прогиб под колесом</translation>
    </message>
    <message>
        <source>If it is empty, 0.0003 of the distance between the outer bearings.</source>
        <translation>Если не задан — 0,0003 расстояния между крайними опорами.</translation>
    </message>
    <message>
        <source>Slope at wheels</source>
        <translation>Поворот под колесом</translation>
    </message>
    <message>
        <source>The largest allowed slope of the axis under a wheel.</source>
        <translation>Допускаемый угол поворота сечения под колесом.</translation>
    </message>
    <message>
        <source>Slope at bearings</source>
        <translation>Поворот в опоре</translation>
    </message>
    <message>
        <source>About 0.005 for ball bearings, 0.0025 for cylindrical rollers and 0.0016 for tapered ones.</source>
        <translation>Около 0,005 для шариковых подшипников, 0,0025 для роликовых цилиндрических и 0,0016 для конических.</translation>
    </message>
    <message>
        <source>Margin of speed</source>
        <translation>Отстройка</translation>
    </message>
    <message>
        <source>How far the running speed must be from each critical speed, as a share of that speed.</source>
        <translation>Насколько рабочая частота должна отстоять от каждой критической, в долях критической.</translation>
    </message>
    <message>
        <source>Deflection limit</source>
        <translation>Допуск. прогиб</translation>
    </message>
    <message>
        <source>It replaces the common limit of the stiffness check here.</source>
        <translation>Заменяет в этом месте общее ограничение из проверки жёсткости.</translation>
    </message>
    <message>
        <source>Slope limit</source>
        <translation>Допуск. угол</translation>
    </message>
    <message>
        <source>Bearing number</source>
        <translation>Подшипник</translation>
    </message>
    <message>
        <source>A deep-groove ball bearing of GOST 8338. The check of bearings chooses one if there is none here and no rating below.</source>
        <translation>Радиальный шарикоподшипник по ГОСТ 8338. Если не заданы ни он, ни грузоподъёмность, его подберёт расчёт подшипников.</translation>
    </message>
    <message>
        <source>Not set</source>
        <translation>Не задан</translation>
    </message>
    <message>
        <source>Dynamic rating</source>
        <translation>Динамическая</translation>
    </message>
    <message>
        <source>For a ball bearing that is not in the catalogue, or to replace its figure.</source>
        <translation>Грузоподъёмность шарикоподшипника, которого нет в каталоге, или замена каталожной.</translation>
    </message>
    <message>
        <source>Static rating</source>
        <translation>Статическая</translation>
    </message>
    <message>
        <source>Required life</source>
        <translation>Ресурс</translation>
    </message>
    <message>
        <source>The least rating life of each bearing.</source>
        <translation>Наименьшая расчётная долговечность каждого подшипника.</translation>
    </message>
    <message>
        <source>Series</source>
        <translation>Серия</translation>
    </message>
    <message>
        <source>Where to choose from, for the supports that name no bearing.</source>
        <translation>Из какой серии выбирать для опор, где подшипник не задан.</translation>
    </message>
    <message>
        <source>Service factor</source>
        <translation>Коэф. безопасности</translation>
    </message>
    <message>
        <source>K_s</source>
        <translation>K_б</translation>
    </message>
    <message>
        <source>1 for a calm load, 1.3 to 1.5 for a reducer.</source>
        <translation>1 при спокойной нагрузке, от 1,3 до 1,5 для редуктора.</translation>
    </message>
    <message>
        <source>Temperature factor</source>
        <translation>Темп. коэффициент</translation>
    </message>
    <message>
        <source>K_T</source>
        <translation>K_т</translation>
    </message>
    <message>
        <source>1 up to 100 °C.</source>
        <translation>1 при температуре до 100 °C.</translation>
    </message>
    <message>
        <source>Allowable crushing</source>
        <translation>Допуск. смятие</translation>
    </message>
    <message>
        <source>[σ]_cr</source>
        <translation>[σ]_см</translation>
    </message>
    <message>
        <source>About 100 to 150 MPa for a steel hub, and half of that for cast iron.</source>
        <translation>Около 100–150 МПа для стальной ступицы, вдвое меньше для чугунной.</translation>
    </message>
    <message>
        <source>Key length</source>
        <translation>Длина шпонки</translation>
    </message>
    <message>
        <source>With its rounded ends. If it is empty, the check of keys takes the shortest standard one that will do.</source>
        <translation>Вместе со скруглёнными торцами. Если не задана, проверка шпонок берёт кратчайшую подходящую из стандартного ряда.</translation>
    </message>
    <message>
        <source>The distance from the running speed to the nearest critical one is</source>
        <translation>Отстройка рабочей частоты вращения от ближайшей критической</translation>
    </message>
    <message>
        <source>Distance from resonance</source>
        <translation>Отстройка от резонанса</translation>
    </message>
    <message>
        <source>Critical speeds</source>
        <translation>Критические частоты вращения</translation>
    </message>
    <message>
        <source>The natural frequencies {ω} of bending are found numerically for the shaft on rigid bearings, with its own mass (%1) and the given masses of the wheels. The critical speeds are</source>
        <translation>Собственные частоты изгибных колебаний {ω} найдены численно для вала на жёстких опорах с учётом его собственной массы (%1) и заданных масс колёс. Критические частоты вращения:</translation>
    </message>
    <message>
        <source>along %1, from %2 at %3 to %4 at %5</source>
        <translation>вдоль оси %1, от %2 при %3 до %4 при %5</translation>
    </message>
    <message>
        <source>Data and scheme</source>
        <translation>Исходные данные и расчётная схема</translation>
    </message>
    <message>
        <source>A shaft of length %1 (figure %2) rests on the bearings %3. The {z} axis runs along it from its left end, {y} points up, and {x} points right when seen from the right end.</source>
        <translation>Вал длиной %1 (рисунок %2) установлен на опорах %3. Ось {z} направлена вдоль вала от его левого конца, ось {y} — вверх, ось {x} — вправо, если смотреть с правого конца.</translation>
    </message>
    <message>
        <source>Seen from the right end, the shaft turns clockwise at %1.</source>
        <translation>Вал вращается с частотой %1 по ходу часовой стрелки, если смотреть с правого конца.</translation>
    </message>
    <message>
        <source>Seen from the right end, the shaft turns counter-clockwise at %1.</source>
        <translation>Вал вращается с частотой %1 против хода часовой стрелки, если смотреть с правого конца.</translation>
    </message>
    <message>
        <source>Table %1 gives the data of the wheels. The angle {θ} runs counter-clockwise from the {x} axis to the mesh point, or to the belt or chain.</source>
        <translation>Данные колёс приведены в таблице %1. Угол {θ} отсчитывается против хода часовой стрелки от оси {x} до точки зацепления либо до направления ремня или цепи.</translation>
    </message>
    <message>
        <source>Wheels on the shaft</source>
        <translation>Колёса на валу</translation>
    </message>
    <message>
        <source>Wheel</source>
        <translation>Колесо</translation>
    </message>
    <message>
        <source>Scheme of the shaft</source>
        <translation>Расчётная схема вала</translation>
    </message>
    <message>
        <source>With no losses, the power that enters the shaft equals the power that leaves it, so for %1</source>
        <translation>Без учёта потерь подводимая к валу мощность равна отводимой, поэтому для колеса %1</translation>
    </message>
    <message>
        <source>The angular speed of the shaft is</source>
        <translation>Угловая скорость вала</translation>
    </message>
    <message>
        <source>The torques on the wheels are</source>
        <translation>Вращающие моменты на колёсах</translation>
    </message>
    <message>
        <source>The shaft turns steadily, so the torques are in balance, and for %1</source>
        <translation>Вал вращается равномерно, вращающие моменты уравновешены, поэтому для колеса %1</translation>
    </message>
    <message>
        <source>Enter the diameter, or give an allowable stress to have it sized.</source>
        <translation>Введите диаметр или задайте допускаемое напряжение, чтобы его подобрать.</translation>
    </message>
    <message>
        <source>Give the bore with the diameter, or else the bore ratio alone.</source>
        <translation>Задайте либо отверстие вместе с диаметром, либо только отношение d₀/d.</translation>
    </message>
    <message>
        <source>The bore must be smaller than the diameter.</source>
        <translation>Отверстие должно быть меньше диаметра.</translation>
    </message>
    <message>
        <source>Enter the length: only the last step may leave it empty.</source>
        <translation>Введите длину: без неё может остаться только последняя ступень.</translation>
    </message>
    <message>
        <source>The steps add up to %1, but the shaft is %2 long. Correct a length; the last step may leave its own empty to take the rest.</source>
        <translation>Ступени в сумме дают %1, а длина вала — %2. Исправьте длину; у последней ступени её можно не задавать, и она займёт остаток.</translation>
    </message>
    <message>
        <source>This check needs the diameters. Add steps to the shaft, or delete the check.</source>
        <translation>Для этой проверки нужны диаметры. Добавьте ступени вала или удалите проверку.</translation>
    </message>
    <message>
        <source>The corrosion factor needs a speed above zero. Enter it.</source>
        <translation>Для коэффициента коррозии нужна частота вращения больше нуля. Введите её.</translation>
    </message>
    <message>
        <source>Stretch %1 carries no moment, and takes the diameter of its neighbour.</source>
        <translation>Участок %1 не нагружен моментами; его диаметр принимаем по соседнему участку.</translation>
    </message>
    <message>
        <source>On stretch %1:</source>
        <translation>На участке %1:</translation>
    </message>
    <message>
        <source>We take %1.</source>
        <translation>Принимаем %1.</translation>
    </message>
    <message>
        <source>We take %1, which leaves an overstress of</source>
        <translation>Принимаем %1; при этом перенапряжение</translation>
    </message>
    <message>
        <source>Step %1 is sized by its largest moment (%2):</source>
        <translation>Диаметр ступени %1 подобран по наибольшему моменту на ней (%2):</translation>
    </message>
    <message>
        <source>Step %1 (%2):</source>
        <translation>Ступень %1 (%2):</translation>
    </message>
    <message>
        <source>Strength, step %1</source>
        <translation>Прочность, ступень %1</translation>
    </message>
    <message>
        <source>Diameters of the shaft</source>
        <translation>Определение диаметров вала</translation>
    </message>
    <message>
        <source>On each stretch, the diameter follows from the largest equivalent moment and the allowable stress %1. %2</source>
        <translation>Диаметр каждого участка находим из условия прочности по наибольшему эквивалентному моменту и допускаемому напряжению %1. %2</translation>
    </message>
    <message>
        <source>Figure %1 shows the shaft with these diameters, and the required diameter as a dashed curve.</source>
        <translation>Вал с принятыми диаметрами показан на рисунке %1; штриховая кривая — требуемый диаметр.</translation>
    </message>
    <message>
        <source>Diameters by strength</source>
        <translation>Диаметры по прочности</translation>
    </message>
    <message>
        <source>Steps of the shaft and their stresses</source>
        <translation>Ступени вала и напряжения в них</translation>
    </message>
    <message>
        <source>Figure %1 shows the stepped shaft. The largest equivalent stress of each step follows from its diameter.</source>
        <translation>Ступенчатый вал показан на рисунке %1. По диаметрам ступеней находим наибольшие эквивалентные напряжения в них.</translation>
    </message>
    <message>
        <source>Figure %1 shows the stepped shaft, and the required diameter as a dashed curve. The largest equivalent stress of each step may exceed the allowable one by up to 5 %.</source>
        <translation>Окончательные диаметры ступеней, которые по конструктивным соображениям могут отличаться от расчётных, показаны на рисунке %1; штриховая кривая — требуемый диаметр. Наибольшее эквивалентное напряжение каждой ступени может превышать допускаемое не более чем на 5 %.</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Ступени</translation>
    </message>
    <message>
        <source>The table gives this steel&apos;s figures for blanks up to %1, but the shaft is %2 thick.</source>
        <translation>В таблице свойства этой стали даны для заготовок до %1, а диаметр вала достигает %2.</translation>
    </message>
    <message>
        <source>A key with rounded ends must be longer than its width, %1.</source>
        <translation>Шпонка со скруглёнными торцами должна быть длиннее своей ширины, равной %1.</translation>
    </message>
    <message>
        <source>%1: at %2 it is longer than the usual hub of 1.5·d. Lengthen the hub, or use two keys or splines.</source>
        <translation>%1: при длине %2 она длиннее обычной ступицы (1,5·d). Удлините ступицу либо поставьте две шпонки или шлицы.</translation>
    </message>
    <message>
        <source>Check of the keys</source>
        <translation>Проверка шпонок на смятие</translation>
    </message>
    <message>
        <source>The parallel keys {b}×{h}×{l} of GOST 23360-78 have rounded ends and lie {t_1} deep in the shaft. Where no length is given, we take the shortest standard one that bears the crushing stress.</source>
        <translation>Призматические шпонки {b}×{h}×{l} по ГОСТ 23360-78 имеют скруглённые торцы; глубина паза вала — {t_1}. Если длина не задана, принимаем кратчайшую стандартную, при которой выполнено условие прочности на смятие.</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Шпонки</translation>
    </message>
    <message>
        <source>Forces on the wheels</source>
        <translation>Силы на колёсах</translation>
    </message>
    <message>
        <source>On an input gear the tangential force points the way that the rim moves, and on an output gear against it. We carry each wheel&apos;s forces to the axis of the shaft.</source>
        <translation>На колесе, через которое мощность подводится к валу, окружная сила направлена по ходу вращения, а на колесе, отдающем мощность, — против него. Силы каждого колеса приводим к оси вала.</translation>
    </message>
    <message>
        <source>The section lies between the characteristic ones, so we find its bending moments:</source>
        <translation>Сечение лежит между характерными, поэтому находим изгибающие моменты в нём:</translation>
    </message>
    <message>
        <source>At %1, with the smaller diameter and the larger moments of the two sides: %2.</source>
        <translation>В сечении при %1 (из значений слева и справа берём меньший диаметр и наибольшие моменты): %2.</translation>
    </message>
    <message>
        <source>No moment acts here, so the section needs no check.</source>
        <translation>Моменты здесь не действуют, поэтому сечение не требует проверки.</translation>
    </message>
    <message>
        <source>Comparison of the sections</source>
        <translation>Сравнение сечений</translation>
    </message>
    <message>
        <source>Table %1 compares the sections. The most dangerous one is %2, with %3; figure %4 shows its stress cycles.</source>
        <translation>Сечения сопоставлены в таблице %1. Наиболее опасно сечение %2, где %3; циклы напряжений в нём показаны на рисунке %4.</translation>
    </message>
    <message>
        <source>Factors of safety</source>
        <translation>Запасы прочности</translation>
    </message>
    <message>
        <source>Section</source>
        <translation>Сечение</translation>
    </message>
    <message>
        <source>Stress cycles at section %1</source>
        <translation>Циклы напряжений в сечении %1</translation>
    </message>
    <message>
        <source>Check against fatigue</source>
        <translation>Проверочный расчёт на выносливость</translation>
    </message>
    <message>
        <source>Adopt these diameters</source>
        <translation>Принять эти диаметры</translation>
    </message>
    <message>
        <source>Propose sections</source>
        <translation>Предложить сечения</translation>
    </message>
    <message>
        <source>Forces and moments</source>
        <translation>Силы и моменты</translation>
    </message>
    <message>
        <source>Strength</source>
        <translation>Прочность</translation>
    </message>
    <message>
        <source>Stiffness</source>
        <translation>Жёсткость</translation>
    </message>
    <message>
        <source>Calculation of a shaft</source>
        <translation>Расчёт вала</translation>
    </message>
    <message>
        <source>Deflection in the vertical plane</source>
        <translation>Прогиб в вертикальной плоскости</translation>
    </message>
    <message>
        <source>Deflection in the horizontal plane</source>
        <translation>Прогиб в горизонтальной плоскости</translation>
    </message>
    <message>
        <source>Resultant deflection</source>
        <translation>Полный прогиб</translation>
    </message>
    <message>
        <source>Slope in the vertical plane</source>
        <translation>Угол поворота в вертикальной плоскости</translation>
    </message>
    <message>
        <source>Slope in the horizontal plane</source>
        <translation>Угол поворота в горизонтальной плоскости</translation>
    </message>
    <message>
        <source>Resultant slope</source>
        <translation>Полный угол поворота</translation>
    </message>
    <message>
        <source>Angle of twist</source>
        <translation>Угол закручивания</translation>
    </message>
    <message>
        <source>d_req</source>
        <translation>d_треб</translation>
    </message>
    <message>
        <source>Required diameter</source>
        <translation>Требуемый диаметр</translation>
    </message>
    <message>
        <source>σ_eq</source>
        <translation>σ_экв</translation>
    </message>
    <message>
        <source>Equivalent stress</source>
        <translation>Эквивалентное напряжение</translation>
    </message>
    <message>
        <source>Overstress</source>
        <translation>Перенапряжение</translation>
    </message>
    <message>
        <source>Twist per metre</source>
        <translation>Относит. закручивание</translation>
    </message>
    <message>
        <source>n_crit</source>
        <translation>n_кр</translation>
    </message>
    <message>
        <source>Critical speed</source>
        <translation>Критическая частота вращения</translation>
    </message>
    <message>
        <source>Distance from the running speed</source>
        <translation>Отстройка от рабочей частоты</translation>
    </message>
    <message>
        <source>Equivalent load</source>
        <translation>Эквивалентная нагрузка</translation>
    </message>
    <message>
        <source>Rating life</source>
        <translation>Расчётная долговечность</translation>
    </message>
    <message>
        <source>Size of the key</source>
        <translation>Размеры шпонки</translation>
    </message>
    <message>
        <source>σ_cr</source>
        <translation>σ_см</translation>
    </message>
    <message>
        <source>Crushing stress</source>
        <translation>Напряжение смятия</translation>
    </message>
    <message>
        <source>Sizing</source>
        <translation>Подбор диаметров</translation>
    </message>
    <message>
        <source>Size the diameters</source>
        <translation>Подобрать диаметры</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Ступень</translation>
    </message>
    <message>
        <source>Add a step</source>
        <translation>Добавить ступень</translation>
    </message>
    <message>
        <source>Check stiffness and critical speeds</source>
        <translation>Проверить жёсткость и резонанс</translation>
    </message>
    <message>
        <source>Bearing life</source>
        <translation>Расчёт подшипников</translation>
    </message>
    <message>
        <source>Choose the bearings</source>
        <translation>Подобрать подшипники</translation>
    </message>
    <message>
        <source>Check the keys</source>
        <translation>Проверить шпонки</translation>
    </message>
    <message>
        <source>The allowed deflection under a wheel follows from the distance between the outer bearings:</source>
        <translation>Допускаемый прогиб под колесом назначаем по расстоянию между крайними опорами:</translation>
    </message>
    <message>
        <source>The moments of inertia of the steps are</source>
        <translation>Осевые моменты инерции ступеней</translation>
    </message>
    <message>
        <source>In each plane we integrate the equation of the elastic line, {E}·{I}·{u}″ = {M}, from stretch to stretch. The deflection {u} and the slope {θ} are continuous, and the deflection at each bearing is zero. The results are in table %1 and figure %2.</source>
        <translation>В каждой плоскости интегрируем по участкам уравнение упругой линии {E}·{I}·{u}″ = {M}. Прогиб {u} и угол поворота {θ} непрерывны, а на каждой опоре прогиб равен нулю. Результаты приведены в таблице %1 и на рисунке %2.</translation>
    </message>
    <message>
        <source>Deflections and slopes</source>
        <translation>Прогибы и углы поворота</translation>
    </message>
    <message>
        <source>Deflections, slopes and twist of the shaft</source>
        <translation>Эпюры прогибов, углов поворота и углов закручивания</translation>
    </message>
    <message>
        <source>Deflection, %1</source>
        <translation>Прогиб, %1</translation>
    </message>
    <message>
        <source>Slope, %1</source>
        <translation>Угол поворота, %1</translation>
    </message>
    <message>
        <source>With {I_p} = 2{I}, the angles of twist of the stretches that carry a torque are</source>
        <translation>Учитывая, что {I_p} = 2{I}, находим углы закручивания участков, передающих крутящий момент:</translation>
    </message>
    <message>
        <source>The largest twist between two sections is %1, and the largest twist per metre is %2.</source>
        <translation>Наибольший взаимный угол закручивания двух сечений %1, наибольший относительный угол закручивания %2.</translation>
    </message>
    <message>
        <source>Twist</source>
        <translation>Угол закручивания</translation>
    </message>
    <message>
        <source>The limits of stiffness are not checked until the shaft has steps.</source>
        <translation>Ограничения по жёсткости не проверяются, пока у вала нет ступеней.</translation>
    </message>
    <message>
        <source>Check of stiffness</source>
        <translation>Проверка жёсткости</translation>
    </message>
    <message>
        <source>Diagram of twisting moments</source>
        <translation>Эпюра крутящих моментов</translation>
    </message>
    <message>
        <source>By the method of sections, the twisting moment on a stretch is the sum of the torques on one side of it. It is positive when, seen from outside the section, it turns counter-clockwise. The diagram is in figure %1.</source>
        <translation>По методу сечений крутящий момент на участке равен сумме внешних моментов по одну сторону от сечения. Он положителен, если со стороны внешней нормали к сечению направлен против хода часовой стрелки. Эпюра построена на рисунке %1.</translation>
    </message>
    <message>
        <source>Bending in the vertical plane</source>
        <translation>Изгиб в вертикальной плоскости</translation>
    </message>
    <message>
        <source>Bending in the horizontal plane</source>
        <translation>Изгиб в горизонтальной плоскости</translation>
    </message>
    <message>
        <source>No load acts in this plane, so its reactions and its moments %1 are zero.</source>
        <translation>В этой плоскости нагрузок нет, поэтому реакции и моменты %1 равны нулю.</translation>
    </message>
    <message>
        <source>The bending moments at the characteristic sections, positive when the shaft sags, are</source>
        <translation>Вычисляем изгибающие моменты в характерных сечениях; момент положителен, если вал изгибается выпуклостью вниз:</translation>
    </message>
    <message>
        <source>The vertical plane: loads and the diagram of %1</source>
        <translation>Вертикальная плоскость: нагрузки и эпюра %1</translation>
    </message>
    <message>
        <source>The horizontal plane: loads and the diagram of %1</source>
        <translation>Горизонтальная плоскость: нагрузки и эпюра %1</translation>
    </message>
    <message>
        <source>Axial forces</source>
        <translation>Осевые силы</translation>
    </message>
    <message>
        <source>Bearing %1 holds the shaft along its axis:</source>
        <translation>В осевом направлении вал удерживает опора %1:</translation>
    </message>
    <message>
        <source>The normal forces on the stretches, positive in tension, are</source>
        <translation>Продольные силы на участках (растяжение положительно)</translation>
    </message>
    <message>
        <source>On stretch %1 the peak lies between the sections, at %2:</source>
        <translation>На участке %1 наибольшее значение достигается между характерными сечениями, при %2:</translation>
    </message>
    <message>
        <source>Resultant and equivalent moments</source>
        <translation>Суммарные и эквивалентные моменты</translation>
    </message>
    <message>
        <source>The resultant radial reactions are</source>
        <translation>Суммарные радиальные реакции опор</translation>
    </message>
    <message>
        <source>The resultant bending moments are</source>
        <translation>Суммарные изгибающие моменты</translation>
    </message>
    <message>
        <source>By the third theory of strength (largest shear stress), the equivalent moments are</source>
        <translation>Эквивалентные моменты по третьей теории прочности (наибольших касательных напряжений)</translation>
    </message>
    <message>
        <source>By the fourth theory of strength (distortion energy), the equivalent moments are</source>
        <translation>Эквивалентные моменты по четвёртой (энергетической) теории прочности</translation>
    </message>
    <message>
        <source>Figure %1 shows all the diagrams. The most loaded section is %2, where %3.</source>
        <translation>Все эпюры построены на рисунке %1. Опасное сечение — %2, в нём %3.</translation>
    </message>
    <message>
        <source>The shaft and its diagrams</source>
        <translation>Вал и эпюры моментов</translation>
    </message>
    <message>
        <source>Whether the check is met</source>
        <translation>Выполнено ли условие</translation>
    </message>
    <message>
        <source>All checks are met</source>
        <translation>Все условия выполнены</translation>
    </message>
    <message>
        <source>Parallel keys, GOST 23360-78</source>
        <translation>Призматические шпонки, ГОСТ 23360-78</translation>
    </message>
    <message>
        <source>%1: %2 = %3 is outside the table “%4” (%5…%6), so its edge value is taken.</source>
        <translation>%1: значение %2 = %3 выходит за пределы таблицы «%4» (%5…%6), поэтому взято её крайнее значение.</translation>
    </message>
    <message>
        <source>There is no axial load, so the equivalent load is</source>
        <translation>Осевой нагрузки нет, поэтому эквивалентная нагрузка</translation>
    </message>
    <message>
        <source>Factors X, Y and e, GOST 18855</source>
        <translation>Коэффициенты X, Y и e, ГОСТ 18855</translation>
    </message>
    <message>
        <source>The table “%1” is entered with the axial load over the static rating:</source>
        <translation>Для выбора коэффициентов по таблице «%1» находим отношение осевой нагрузки к статической грузоподъёмности:</translation>
    </message>
    <message>
        <source>Since {F_a}/{F_r} ≤ {e}, the axial load does not count: {X} = 1 and {Y} = 0. The equivalent load is</source>
        <translation>Так как {F_a}/{F_r} ≤ {e}, осевую нагрузку не учитываем: {X} = 1, {Y} = 0. Эквивалентная нагрузка</translation>
    </message>
    <message>
        <source>Since {F_a}/{F_r} &gt; {e}, the same table gives %1 and</source>
        <translation>Так как {F_a}/{F_r} &gt; {e}, по той же таблице %1 и</translation>
    </message>
    <message>
        <source>The equivalent load is</source>
        <translation>Эквивалентная нагрузка</translation>
    </message>
    <message>
        <source>The rating life is</source>
        <translation>Расчётная долговечность</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>Вверх</translation>
    </message>
    <message>
        <source>Nearest</source>
        <translation>До ближайшего</translation>
    </message>
    <message>
        <source>Allowable stress</source>
        <translation>Допуск. напряжение</translation>
    </message>
    <message>
        <source>The allowable normal stress. Give it or the safety factor, not both.</source>
        <translation>Допускаемое нормальное напряжение. Задайте либо его, либо запас прочности.</translation>
    </message>
    <message>
        <source>Safety factor</source>
        <translation>Запас прочности</translation>
    </message>
    <message>
        <source>n_y</source>
        <translation>n_т</translation>
    </message>
    <message>
        <source>The allowable stress is the yield strength of the material over this.</source>
        <translation>Допускаемое напряжение равно пределу текучести материала, делённому на этот коэффициент.</translation>
    </message>
    <message>
        <source>Series of sizes</source>
        <translation>Ряд размеров</translation>
    </message>
    <message>
        <source>The normal sizes of GOST 6636; Ra40+ has the additional sizes too.</source>
        <translation>Нормальные линейные размеры по ГОСТ 6636; в Ra40+ входят и дополнительные.</translation>
    </message>
    <message>
        <source>Rounding</source>
        <translation>Округление</translation>
    </message>
    <message>
        <source>Rounding to the nearest size can go down; the overstress is then given.</source>
        <translation>При округлении до ближайшего размер может уменьшиться; тогда указывается перенапряжение.</translation>
    </message>
    <message>
        <source>The largest allowed angle of twist between any two sections.</source>
        <translation>Допускаемый угол закручивания между любыми двумя сечениями.</translation>
    </message>
    <message>
        <source>The largest allowed twist per length.</source>
        <translation>Допускаемый относительный угол закручивания.</translation>
    </message>
    <message>
        <source>Size factor</source>
        <translation>Масштабный фактор</translation>
    </message>
    <message>
        <source>For alloy steel at %1, the table “%2” gives:</source>
        <translation>Для легированной стали при %1 по таблице «%2» находим:</translation>
    </message>
    <message>
        <source>For carbon steel at %1, the table “%2” gives:</source>
        <translation>Для углеродистой стали при %1 по таблице «%2» находим:</translation>
    </message>
    <message>
        <source>This method does not count the roughness of the surface: {K_F} = 1.</source>
        <translation>В этой методике шероховатость поверхности не учитывается: {K_F} = 1.</translation>
    </message>
    <message>
        <source>Factor of surface roughness</source>
        <translation>Коэффициент влияния шероховатости</translation>
    </message>
    <message>
        <source>For this finish (%1), the table “%2” gives:</source>
        <translation>Для заданной обработки (%1) по таблице «%2» находим:</translation>
    </message>
    <message>
        <source>Factor of surface hardening</source>
        <translation>Коэффициент поверхностного упрочнения</translation>
    </message>
    <message>
        <source>For this treatment (%1), we take the lower end of the range in the table “%2”:</source>
        <translation>Для заданного упрочнения (%1) берём нижнюю границу интервала из таблицы «%2»:</translation>
    </message>
    <message>
        <source>Corrosion factor</source>
        <translation>Коэффициент влияния коррозии</translation>
    </message>
    <message>
        <source>For the medium “%1” and stress cycles of %2, the table “%3” gives:</source>
        <translation>Для среды «%1» и частоты нагружения %2 по таблице «%3» находим:</translation>
    </message>
    <message>
        <source>Of the raisers that meet here, the one with the largest {K}/{ε} counts, in bending and in torsion each. The total factors that lower the endurance limit are</source>
        <translation>Из нескольких концентраторов в сечении учитываем тот, у которого отношение {K}/{ε} больше, отдельно для изгиба и для кручения. Суммарные коэффициенты снижения предела выносливости</translation>
    </message>
    <message>
        <source>The total factors that lower the endurance limit are</source>
        <translation>Суммарные коэффициенты снижения предела выносливости</translation>
    </message>
    <message>
        <source>Gear shaft</source>
        <translation>Вал с колёсами</translation>
    </message>
    <message>
        <source>Reducer</source>
        <translation>Вал редуктора</translation>
    </message>
    <message>
        <source>Rough turning</source>
        <translation>Черновое точение</translation>
    </message>
    <message>
        <source>Finish turning</source>
        <translation>Чистовое точение</translation>
    </message>
    <message>
        <source>Grinding</source>
        <translation>Шлифование</translation>
    </message>
    <message>
        <source>Air, humidity 40–75 %</source>
        <translation>Воздух, влажность 40–75 %</translation>
    </message>
    <message>
        <source>Air, humidity 95 %</source>
        <translation>Воздух, влажность 95 %</translation>
    </message>
    <message>
        <source>Air, humidity 98 %</source>
        <translation>Воздух, влажность 98 %</translation>
    </message>
    <message>
        <source>Air, humidity 100 %</source>
        <translation>Воздух, влажность 100 %</translation>
    </message>
    <message>
        <source>Distilled water</source>
        <translation>Дистиллированная вода</translation>
    </message>
    <message>
        <source>3 % NaCl solution</source>
        <translation>3 %-й раствор NaCl</translation>
    </message>
    <message>
        <source>Grease 1-13 S</source>
        <translation>Смазка 1-13 С</translation>
    </message>
    <message>
        <source>Oil AS-8</source>
        <translation>Масло АС-8</translation>
    </message>
    <message>
        <source>Oil AS-8 with 2 % fatty acid</source>
        <translation>Масло АС-8 с 2 % жирной кислоты</translation>
    </message>
    <message>
        <source>Oil MS-20 with 2 % water</source>
        <translation>Масло МС-20 с 2 % воды</translation>
    </message>
    <message>
        <source>Dry nitrogen</source>
        <translation>Сухой азот</translation>
    </message>
    <message>
        <source>Dry decane</source>
        <translation>Сухой декан</translation>
    </message>
    <message>
        <source>Dry decane with 5 % alcohol</source>
        <translation>Сухой декан с 5 % спирта</translation>
    </message>
    <message>
        <source>Keyway</source>
        <translation>Шпоночный паз</translation>
    </message>
    <message>
        <source>Fillet</source>
        <translation>Галтель</translation>
    </message>
    <message>
        <source>Cross hole</source>
        <translation>Поперечное отверстие</translation>
    </message>
    <message>
        <source>Groove</source>
        <translation>Кольцевая канавка</translation>
    </message>
    <message>
        <source>Press fit</source>
        <translation>Посадка с натягом</translation>
    </message>
    <message>
        <source>Splines</source>
        <translation>Шлицы</translation>
    </message>
    <message>
        <source>Thread</source>
        <translation>Резьба</translation>
    </message>
    <message>
        <source>Flats</source>
        <translation>Лыски</translation>
    </message>
    <message>
        <source>Plain shaft</source>
        <translation>Гладкий вал</translation>
    </message>
    <message>
        <source>End mill</source>
        <translation>Концевая</translation>
    </message>
    <message>
        <source>Disk mill</source>
        <translation>Дисковая</translation>
    </message>
    <message>
        <source>Induction hardening</source>
        <translation>Закалка ТВЧ</translation>
    </message>
    <message>
        <source>Peening or rolling</source>
        <translation>Наклёп дробью или обкатка</translation>
    </message>
    <message>
        <source>Nitriding</source>
        <translation>Азотирование</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Методика</translation>
    </message>
    <message>
        <source>The course text whose formulas and tables are followed; the manual sets the two side by side.</source>
        <translation>Пособие, по формулам и таблицам которого ведётся расчёт; обе методики сопоставлены в руководстве.</translation>
    </message>
    <message>
        <source>Torsion cycle</source>
        <translation>Коэф. асимметрии</translation>
    </message>
    <message>
        <source>The least shear stress over the largest: 0 for a shaft that starts and stops, −1 for one that reverses, 1 for a steady torque.</source>
        <translation>Отношение наименьшего касательного напряжения к наибольшему: 0 при пусках и остановках, −1 при реверсе, 1 при постоянном моменте.</translation>
    </message>
    <message>
        <source>Surface</source>
        <translation>Поверхность</translation>
    </message>
    <message>
        <source>The finish of the shaft.</source>
        <translation>Обработка поверхности вала.</translation>
    </message>
    <message>
        <source>Medium</source>
        <translation>Среда</translation>
    </message>
    <message>
        <source>What surrounds the shaft; it gives the corrosion factor.</source>
        <translation>Среда, в которой работает вал; от неё зависит коэффициент коррозии.</translation>
    </message>
    <message>
        <source>No corrosion</source>
        <translation>Без коррозии</translation>
    </message>
    <message>
        <source>Least safety</source>
        <translation>Требуемый запас</translation>
    </message>
    <message>
        <source>The required factor of safety against fatigue.</source>
        <translation>Требуемый коэффициент запаса прочности по усталости.</translation>
    </message>
    <message>
        <source>Against yield</source>
        <translation>По текучести</translation>
    </message>
    <message>
        <source>[S]_y</source>
        <translation>[S]_тек</translation>
    </message>
    <message>
        <source>The required factor of safety against yield.</source>
        <translation>Требуемый коэффициент запаса прочности по текучести.</translation>
    </message>
    <message>
        <source>Follows</source>
        <translation>Привязка</translation>
    </message>
    <message>
        <source>The section stays at this wheel or bearing, or at the right end of this step.</source>
        <translation>Сечение остаётся у этого колеса или опоры либо на правом конце этой ступени.</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Нет</translation>
    </message>
    <message>
        <source>Stress raiser</source>
        <translation>Концентратор</translation>
    </message>
    <message>
        <source>What weakens the shaft here. Where several sections stand at one place, the worst raiser counts for all.</source>
        <translation>Что ослабляет вал в этом месте. Если в одном месте несколько сечений, для всех берётся худший концентратор.</translation>
    </message>
    <message>
        <source>Two keys lie opposite each other.</source>
        <translation>Две шпонки расположены друг против друга.</translation>
    </message>
    <message>
        <source>Cutter</source>
        <translation>Фреза</translation>
    </message>
    <message>
        <source>The tool that cuts the keyway.</source>
        <translation>Фреза, которой выполнен паз.</translation>
    </message>
    <message>
        <source>Radius</source>
        <translation>Радиус</translation>
    </message>
    <message>
        <source>The radius of the fillet or of the bottom of the groove. For a fillet, an empty one is taken from the table.</source>
        <translation>Радиус галтели или дна канавки. Незаданный радиус галтели берётся из таблицы.</translation>
    </message>
    <message>
        <source>Height or depth</source>
        <translation>Высота, глубина</translation>
    </message>
    <message>
        <source>The depth of the groove, or the height of the shoulder if it is not that between the steps.</source>
        <translation>Глубина канавки или высота заплечика, если она не равна перепаду между ступенями.</translation>
    </message>
    <message>
        <source>Hole</source>
        <translation>Отверстие</translation>
    </message>
    <message>
        <source>The diameter of the cross hole.</source>
        <translation>Диаметр поперечного отверстия.</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Посадка</translation>
    </message>
    <message>
        <source>The fit of a hub or a bearing here, which is a raiser too. A press fit with none given is k6.</source>
        <translation>Посадка ступицы или подшипника — тоже концентратор. Для посадки с натягом по умолчанию принята k6.</translation>
    </message>
    <message>
        <source>Not counted</source>
        <translation>Не учитывать</translation>
    </message>
    <message>
        <source>Hardening</source>
        <translation>Упрочнение</translation>
    </message>
    <message>
        <source>A treatment of the surface here; the safe end of its range is taken.</source>
        <translation>Поверхностное упрочнение в этом месте; из интервала берётся значение, идущее в запас.</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Нет</translation>
    </message>
    <message>
        <source>Concentration</source>
        <translation>Концентрация</translation>
    </message>
    <message>
        <source>Type the teacher&apos;s value to replace the one that is found, which is shown in grey.</source>
        <translation>Введите значение преподавателя, чтобы заменить найденное (оно показано серым).</translation>
    </message>
    <message>
        <source>Corrosion</source>
        <translation>Коррозия</translation>
    </message>
    <message>
        <source>K_cor</source>
        <translation>K_кор</translation>
    </message>
    <message>
        <source>Total factor</source>
        <translation>Суммарный</translation>
    </message>
    <message>
        <source>Section modulus</source>
        <translation>Момент сопрот.</translation>
    </message>
    <message>
        <source>Fatigue</source>
        <translation>Выносливость</translation>
    </message>
    <message>
        <source>Check for fatigue</source>
        <translation>Проверить на выносливость</translation>
    </message>
    <message>
        <source>Add a section to check</source>
        <translation>Добавить сечение для проверки</translation>
    </message>
    <message>
        <source>Give the position or the element to follow, not both.</source>
        <translation>Задайте либо координату, либо привязку к элементу.</translation>
    </message>
    <message>
        <source>There is no element “%1”. Choose another, or type a position.</source>
        <translation>Элемента «%1» нет. Выберите другой или введите координату.</translation>
    </message>
    <message>
        <source>Section %1</source>
        <translation>Сечение %1</translation>
    </message>
    <message>
        <source>The value %1 is given, and replaces the one that would be found.</source>
        <translation>Значение %1 задано и принято вместо расчётного.</translation>
    </message>
    <message>
        <source>Amplitude of the normal stress</source>
        <translation>Амплитуда нормальных напряжений</translation>
    </message>
    <message>
        <source>Mean normal stress</source>
        <translation>Среднее нормальное напряжение</translation>
    </message>
    <message>
        <source>Largest shear stress</source>
        <translation>Наибольшее касательное напряжение</translation>
    </message>
    <message>
        <source>Amplitude of the shear stress</source>
        <translation>Амплитуда касательных напряжений</translation>
    </message>
    <message>
        <source>Mean shear stress</source>
        <translation>Среднее касательное напряжение</translation>
    </message>
    <message>
        <source>Safety against fatigue in bending</source>
        <translation>Запас прочности по усталости при изгибе</translation>
    </message>
    <message>
        <source>Safety against fatigue in torsion</source>
        <translation>Запас прочности по усталости при кручении</translation>
    </message>
    <message>
        <source>Safety against fatigue</source>
        <translation>Запас прочности по усталости</translation>
    </message>
    <message>
        <source>S_y</source>
        <translation>S_тек</translation>
    </message>
    <message>
        <source>Safety against yield</source>
        <translation>Запас прочности по текучести</translation>
    </message>
    <message>
        <source>The shaft turns, so the bending stress is fully reversed, with {σ_m} = 0 and the amplitude</source>
        <translation>Вал вращается, поэтому напряжения изгиба меняются по симметричному циклу: {σ_m} = 0, а амплитуда</translation>
    </message>
    <message>
        <source>The shaft turns, so the bending stress is fully reversed; the axial force adds a steady stress:</source>
        <translation>Вал вращается, поэтому напряжения изгиба меняются по симметричному циклу; продольная сила добавляет постоянное напряжение:</translation>
    </message>
    <message>
        <source>There is no torque here, and so no shear stress.</source>
        <translation>Крутящего момента здесь нет, касательные напряжения равны нулю.</translation>
    </message>
    <message>
        <source>The largest shear stress, and its amplitude and mean for %1, are</source>
        <translation>Наибольшее касательное напряжение, его амплитуда и среднее значение при %1</translation>
    </message>
    <message>
        <source>The diameter does not change here. Move the section to a shoulder, or type the height of one.</source>
        <translation>Диаметр здесь не меняется. Перенесите сечение к заплечику или введите его высоту.</translation>
    </message>
    <message>
        <source>The groove cuts through the shaft. Make it shallower.</source>
        <translation>Канавка перерезает вал. Уменьшите её глубину.</translation>
    </message>
    <message>
        <source>The hole is wider than half of the shaft. Make it smaller.</source>
        <translation>Отверстие больше половины диаметра вала. Уменьшите его.</translation>
    </message>
    <message>
        <source>The factors of safety against fatigue in bending and in torsion are</source>
        <translation>Коэффициенты запаса прочности по усталости при изгибе и при кручении</translation>
    </message>
    <message>
        <source>Together they give</source>
        <translation>Общий коэффициент запаса прочности</translation>
    </message>
    <message>
        <source>Fatigue, section %1</source>
        <translation>Выносливость, сечение %1</translation>
    </message>
    <message>
        <source>The factors of safety against yield, in bending, in torsion and together, are</source>
        <translation>Коэффициенты запаса прочности по текучести при изгибе, при кручении и общий</translation>
    </message>
    <message>
        <source>Yield, section %1</source>
        <translation>Текучесть, сечение %1</translation>
    </message>
    <message>
        <source>The check needs a material. Add one.</source>
        <translation>Для проверки нужен материал. Добавьте его.</translation>
    </message>
    <message>
        <source>The fatigue check needs this figure. Enter it, or choose a steel.</source>
        <translation>Эта величина нужна для проверки на выносливость. Введите её или выберите сталь.</translation>
    </message>
    <message>
        <source>We estimate the endurance limits of the material from its ultimate strength:</source>
        <translation>Пределы выносливости материала оцениваем по пределу прочности:</translation>
    </message>
    <message>
        <source>The yield strength in shear is about</source>
        <translation>Предел текучести при сдвиге приближённо равен</translation>
    </message>
    <message>
        <source>It leaves nothing of the section. Make the step thicker or its bore smaller.</source>
        <translation>От сечения ничего не остаётся. Увеличьте диаметр ступени или уменьшите отверстие в ней.</translation>
    </message>
    <message>
        <source>With the typed factors, the total factor is not above zero. Correct them.</source>
        <translation>При введённых коэффициентах суммарный коэффициент не больше нуля. Исправьте их.</translation>
    </message>
    <message>
        <source>The yield strength cannot be above the ultimate strength. Correct one of them.</source>
        <translation>Предел текучести не может быть выше предела прочности. Исправьте одно из значений.</translation>
    </message>
    <message>
        <source>The material has these properties: %1.</source>
        <translation>Механические характеристики материала: %1.</translation>
    </message>
    <message>
        <source>The material is steel %1. By the table “Steels for shafts” and the data of the problem, %2.</source>
        <translation>Материал — сталь %1. По таблице «Стали для валов» и условию задачи %2.</translation>
    </message>
    <message>
        <source>Carbon</source>
        <translation>Углеродистая</translation>
    </message>
    <message>
        <source>Alloy</source>
        <translation>Легированная</translation>
    </message>
    <message>
        <source>Steel</source>
        <translation>Сталь</translation>
    </message>
    <message>
        <source>A steel of the table, by grade and hardness. Any figure typed below replaces the one from the table.</source>
        <translation>Сталь из таблицы, по марке и твёрдости. Любое значение, введённое ниже, заменяет табличное.</translation>
    </message>
    <message>
        <source>Own figures</source>
        <translation>Свои данные</translation>
    </message>
    <message>
        <source>Ultimate strength</source>
        <translation>Предел прочности</translation>
    </message>
    <message>
        <source>σ_u</source>
        <translation>σ_в</translation>
    </message>
    <message>
        <source>The ultimate tensile strength.</source>
        <translation>Предел прочности при растяжении.</translation>
    </message>
    <message>
        <source>Yield strength</source>
        <translation>Предел текучести</translation>
    </message>
    <message>
        <source>σ_y</source>
        <translation>σ_т</translation>
    </message>
    <message>
        <source>The yield strength in tension.</source>
        <translation>Предел текучести при растяжении.</translation>
    </message>
    <message>
        <source>Yield in shear</source>
        <translation>То же при сдвиге</translation>
    </message>
    <message>
        <source>τ_y</source>
        <translation>τ_т</translation>
    </message>
    <message>
        <source>The yield strength in shear; if it is not known, 0.6 of that in tension.</source>
        <translation>Предел текучести при сдвиге; если он неизвестен — 0,6 предела при растяжении.</translation>
    </message>
    <message>
        <source>Endurance limit</source>
        <translation>Предел выносл.</translation>
    </message>
    <message>
        <source>In reversed bending; if it is not known, it is estimated from the ultimate strength.</source>
        <translation>Предел выносливости при симметричном изгибе; если он неизвестен, оценивается по пределу прочности.</translation>
    </message>
    <message>
        <source>Endurance in shear</source>
        <translation>То же при кручении</translation>
    </message>
    <message>
        <source>In reversed torsion; if it is not known, it is estimated from the ultimate strength.</source>
        <translation>Предел выносливости при симметричном кручении; если он неизвестен, оценивается по пределу прочности.</translation>
    </message>
    <message>
        <source>Sensitivity</source>
        <translation>Чувствительность</translation>
    </message>
    <message>
        <source>How much a steady normal stress counts against the endurance limit.</source>
        <translation>Коэффициент чувствительности к асимметрии цикла нормальных напряжений.</translation>
    </message>
    <message>
        <source>How much a steady shear stress counts against the endurance limit.</source>
        <translation>Коэффициент чувствительности к асимметрии цикла касательных напряжений.</translation>
    </message>
    <message>
        <source>Class of steel</source>
        <translation>Класс стали</translation>
    </message>
    <message>
        <source>It chooses the column of the size factor.</source>
        <translation>Определяет столбец таблицы масштабного фактора.</translation>
    </message>
    <message>
        <source>By the grade</source>
        <translation>По марке</translation>
    </message>
    <message>
        <source>Young&apos;s modulus.</source>
        <translation>Модуль Юнга.</translation>
    </message>
    <message>
        <source>If it is empty, it follows from Poisson&apos;s ratio, or else is 80000 MPa.</source>
        <translation>Если не задан, находится по коэффициенту Пуассона, а без него равен 80000 МПа.</translation>
    </message>
    <message>
        <source>Poisson&apos;s ratio</source>
        <translation>Коэф. Пуассона</translation>
    </message>
    <message>
        <source>It gives the shear modulus when that is empty.</source>
        <translation>По нему находится модуль сдвига, если тот не задан.</translation>
    </message>
    <message>
        <source>Density</source>
        <translation>Плотность</translation>
    </message>
    <message>
        <source>It counts for the critical speeds; the weight is not a load.</source>
        <translation>Нужна для критических частот; собственный вес нагрузкой не считается.</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>Материал</translation>
    </message>
    <message>
        <source>The diameter at the bottom of the groove is</source>
        <translation>Диаметр по дну канавки</translation>
    </message>
    <message>
        <source>The shaft is hollow here, with the ratio of diameters</source>
        <translation>Вал здесь полый; отношение диаметров</translation>
    </message>
    <message>
        <source>d_in</source>
        <translation>d_вн</translation>
    </message>
    <message>
        <source>By GOST 23360-78 the key has %1 and %2; the depth of the keyway is %3.</source>
        <translation>По ГОСТ 23360-78 шпонка имеет %1 и %2; глубина паза %3.</translation>
    </message>
    <message>
        <source>Sections with spanner flats</source>
        <translation>Сечения с лысками под ключ</translation>
    </message>
    <message>
        <source>For flats, the table “%1” gives, in the weaker direction:</source>
        <translation>Для лысок по таблице «%1» находим (для оси наименьшей жёсткости):</translation>
    </message>
    <message>
        <source>The section moduli in bending and in torsion are</source>
        <translation>Моменты сопротивления сечения изгибу и кручению</translation>
    </message>
    <message>
        <source>The area of the section is</source>
        <translation>Площадь сечения</translation>
    </message>
    <message>
        <source>Give the allowable stress or the safety factor, not both.</source>
        <translation>Задайте либо допускаемое напряжение, либо запас прочности.</translation>
    </message>
    <message>
        <source>It needs the yield strength. Add a material that has one, or give the allowable stress.</source>
        <translation>Для этого нужен предел текучести. Добавьте материал, у которого он есть, или задайте допускаемое напряжение.</translation>
    </message>
    <message>
        <source>The allowable stress is</source>
        <translation>Допускаемое напряжение</translation>
    </message>
    <message>
        <source>%1 is beyond the table of normal sizes, so it is rounded up to 10 mm.</source>
        <translation>Размер %1 выходит за пределы таблицы нормальных размеров, поэтому округлён вверх до 10 мм.</translation>
    </message>
    <message>
        <source>Sizes are rounded up to the series %1 of GOST 6636-69.</source>
        <translation>Размеры округляем вверх по ряду %1 ГОСТ 6636-69.</translation>
    </message>
    <message>
        <source>Sizes are rounded to the nearest of the series %1 of GOST 6636-69.</source>
        <translation>Размеры округляем до ближайшего значения из ряда %1 ГОСТ 6636-69.</translation>
    </message>
    <message>
        <source>%1 the table “%2” gives, at %3:</source>
        <translation>%1 по таблице «%2» при %3 находим:</translation>
    </message>
    <message>
        <source>Concentration at keyways</source>
        <translation>Коэффициенты концентрации для шпоночных пазов</translation>
    </message>
    <message>
        <source>For a keyway cut with an end mill,</source>
        <translation>Для паза, выполненного концевой фрезой,</translation>
    </message>
    <message>
        <source>For a keyway cut with a disk mill,</source>
        <translation>Для паза, выполненного дисковой фрезой,</translation>
    </message>
    <message>
        <source>Concentration at fillets</source>
        <translation>Коэффициенты концентрации для галтелей</translation>
    </message>
    <message>
        <source>The fillet (%1) has the proportions</source>
        <translation>Для галтели (%1) находим отношения</translation>
    </message>
    <message>
        <source>In the next higher row, %1,</source>
        <translation>В строке со следующим по величине значением (%1)</translation>
    </message>
    <message>
        <source>In the nearest row, %1,</source>
        <translation>В ближайшей строке (%1)</translation>
    </message>
    <message>
        <source>Concentration at cross holes</source>
        <translation>Коэффициенты концентрации для поперечных отверстий</translation>
    </message>
    <message>
        <source>For a cross hole with {d_0}/{d} = %1,</source>
        <translation>Для поперечного отверстия с {d_0}/{d} = %1</translation>
    </message>
    <message>
        <source>Concentration at grooves</source>
        <translation>Коэффициенты концентрации для канавок</translation>
    </message>
    <message>
        <source>With {d} taken at its bottom, the groove (%1) has the proportions</source>
        <translation>Для канавки (%1), считая {d} по её дну, находим отношения</translation>
    </message>
    <message>
        <source>For these proportions,</source>
        <translation>Для этих отношений</translation>
    </message>
    <message>
        <source>Concentration at splines and threads</source>
        <translation>Коэффициенты концентрации для шлицев и резьбы</translation>
    </message>
    <message>
        <source>For involute splines,</source>
        <translation>Для эвольвентных шлицев</translation>
    </message>
    <message>
        <source>For straight-sided splines,</source>
        <translation>Для прямобочных шлицев</translation>
    </message>
    <message>
        <source>For a thread,</source>
        <translation>Для резьбы</translation>
    </message>
    <message>
        <source>Radii of fillets</source>
        <translation>Радиусы галтелей</translation>
    </message>
    <message>
        <source>By the table “%1”, and no more than the height of the shoulder, the radius of the fillet is %2.</source>
        <translation>По таблице «%1» принимаем радиус галтели %2 (не больше высоты заплечика).</translation>
    </message>
    <message>
        <source>The tables count flats only as a loss of section, so {K_σ} = {K_τ} = 1.</source>
        <translation>Лыски учитываются в таблицах только ослаблением сечения, поэтому {K_σ} = {K_τ} = 1.</translation>
    </message>
    <message>
        <source>A plain shaft has no stress concentration: {K_σ} = {K_τ} = 1.</source>
        <translation>На гладком валу концентрации напряжений нет: {K_σ} = {K_τ} = 1.</translation>
    </message>
    <message>
        <source>Concentration under fitted hubs</source>
        <translation>Коэффициенты концентрации для посадок</translation>
    </message>
    <message>
        <source>For the fit %1, with the size factor included,</source>
        <translation>Для посадки %1, сразу с учётом масштабного фактора,</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Величина</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Значение</translation>
    </message>
    <message>
        <source>Table %1 gives the largest values of the diagrams.</source>
        <translation>Наибольшие значения на эпюрах приведены в таблице %1.</translation>
    </message>
    <message>
        <source>Results of the checks</source>
        <translation>Результаты проверок</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Проверка</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>Допускаемое</translation>
    </message>
    <message>
        <source>Condition</source>
        <translation>Условие</translation>
    </message>
    <message>
        <source>met</source>
        <translation>выполнено</translation>
    </message>
    <message>
        <source>NOT MET</source>
        <translation>НЕ ВЫПОЛНЕНО</translation>
    </message>
    <message>
        <source>Table %1 gathers the checks.</source>
        <translation>Результаты проверок сведены в таблицу %1.</translation>
    </message>
    <message>
        <source>Conclusion: every condition that was checked is met.</source>
        <translation>Вывод: все проверенные условия выполнены.</translation>
    </message>
    <message>
        <source>Conclusion: the design must be changed, because these conditions are not met: %1.</source>
        <translation>Вывод: конструкцию нужно изменить, так как не выполнены условия: %1.</translation>
    </message>
    <message>
        <source>Conclusion: strength is decided by the section at %1.</source>
        <translation>Вывод: прочность определяется сечением при %1.</translation>
    </message>
    <message>
        <source>The condition is not met.</source>
        <translation>Условие не выполнено.</translation>
    </message>
    <message>
        <source>tan</source>
        <translation>tg</translation>
    </message>
    <message>
        <source>Draw the steps and the checked sections in place of the forces.</source>
        <translation>Показать ступени и проверяемые сечения вместо сил.</translation>
    </message>
    <message>
        <source>Option -o must name a file that ends in .docx, .pdf or .html.</source>
        <translation>Ключ -o должен задавать файл с расширением .docx, .pdf или .html.</translation>
    </message>
    <message>
        <source>Save the worked solution as a report.</source>
        <translation>Сохранить ход решения в виде отчёта.</translation>
    </message>
    <message>
        <source>The file: .docx, .pdf or .html.</source>
        <translation>Файл: .docx, .pdf или .html.</translation>
    </message>
    <message>
        <source>Stress cycles</source>
        <translation>Циклы напряжений</translation>
    </message>
    <message>
        <source>Table %1, continued</source>
        <translation>Продолжение таблицы %1</translation>
    </message>
    <message>
        <source>Variant %1</source>
        <translation>Вариант %1</translation>
    </message>
    <message>
        <source>Student: %1</source>
        <translation>Студент: %1</translation>
    </message>
    <message>
        <source>Group: %1</source>
        <translation>Группа: %1</translation>
    </message>
    <message>
        <source>Teacher: %1</source>
        <translation>Преподаватель: %1</translation>
    </message>
    <message>
        <source>Figure %1 – %2</source>
        <translation>Рисунок %1 – %2</translation>
    </message>
    <message>
        <source>Table %1 – %2</source>
        <translation>Таблица %1 – %2</translation>
    </message>
    <message>
        <source>Other checks that fail: %1</source>
        <translation>Других невыполненных условий: %1</translation>
    </message>
    <message>
        <source>Word document</source>
        <translation>Документ Word</translation>
    </message>
    <message>
        <source>Web page</source>
        <translation>Веб-страница</translation>
    </message>
    <message>
        <source>Shaft with three gears: diameters and fatigue</source>
        <translation>Вал с тремя колёсами: диаметры и выносливость</translation>
    </message>
    <message>
        <source>Save repor&amp;t…</source>
        <translation>Сохранить о&amp;тчёт…</translation>
    </message>
    <message>
        <source>Pr&amp;int report…</source>
        <translation>Пе&amp;чать отчёта…</translation>
    </message>
    <message>
        <source>&amp;Calculation</source>
        <translation>&amp;Расчёт</translation>
    </message>
    <message>
        <source>&amp;Worked solution</source>
        <translation>&amp;Ход решения</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>Рисунок</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Отчёт</translation>
    </message>
    <message>
        <source>Pages of results</source>
        <translation>Страницы результатов</translation>
    </message>
    <message>
        <source>Save the report</source>
        <translation>Сохранить отчёт</translation>
    </message>
    <message>
        <source>The printer did not take the report.</source>
        <translation>Принтер не принял отчёт.</translation>
    </message>
    <message>
        <source>Solution</source>
        <translation>Решение</translation>
    </message>
    <message>
        <source>Worked solution</source>
        <translation>Ход решения</translation>
    </message>
    <message>
        <source>Sketch of the shaft</source>
        <translation>Эскиз вала</translation>
    </message>
    <message>
        <source>Figure %1 shows the forces of this plane with their true directions and sizes. Each force enters the equations as its projection on the %2 axis, with its sign; counter-clockwise moments are positive, and arms are in metres.</source>
        <translation>Силы этой плоскости показаны на рисунке %1 с их действительными направлениями и модулями. В уравнения каждая сила входит своей проекцией на ось %2, со знаком; моменты против хода часовой стрелки положительны, плечи взяты в метрах.</translation>
    </message>
    <message>
        <source>Other warnings: %1</source>
        <translation>Ещё предупреждений: %1</translation>
    </message>
    <message>
        <source>The work must cover: %1.</source>
        <translation>В работе требуется представить: %1.</translation>
    </message>
    <message>
        <source>Reactions of support %1</source>
        <translation>Реакции опоры %1</translation>
    </message>
    <message>
        <source>Loads from wheel %1</source>
        <translation>Нагрузки от колеса %1</translation>
    </message>
    <message>
        <source>%1 %2, stretch %3</source>
        <translation>%1 %2, участок %3</translation>
    </message>
    <message>
        <source>All diagrams</source>
        <translation>Все эпюры</translation>
    </message>
    <message>
        <source>This step is right, but it carries on your wrong value of %1.</source>
        <translation>Этот шаг выполнен верно, но в него перешло ваше ошибочное значение %1.</translation>
    </message>
    <message>
        <source>This is what comes out if the load %1 is left out.</source>
        <translation>Так получается, если не учесть нагрузку %1.</translation>
    </message>
    <message>
        <source>The sign is the opposite one.</source>
        <translation>Знак противоположный.</translation>
    </message>
    <message>
        <source>The sine and the cosine have changed places.</source>
        <translation>Перепутаны синус и косинус.</translation>
    </message>
    <message>
        <source>A radius and a diameter are confused.</source>
        <translation>Перепутаны радиус и диаметр.</translation>
    </message>
    <message>
        <source>The units are off by a factor of 1000, as with millimetres for metres.</source>
        <translation>Ошибка в единицах в 1000 раз, например миллиметры вместо метров.</translation>
    </message>
    <message>
        <source>The speed in rpm is taken for rad/s.</source>
        <translation>Частота вращения в об/мин принята за угловую скорость в рад/с.</translation>
    </message>
    <message>
        <source>The radial force is forgotten.</source>
        <translation>Забыта радиальная сила.</translation>
    </message>
    <message>
        <source>The couple of the axial force is forgotten.</source>
        <translation>Забыт момент от осевой силы.</translation>
    </message>
    <message>
        <source>This is the value by the other theory of strength.</source>
        <translation>Это значение по другой теории прочности.</translation>
    </message>
    <message>
        <source>Look at %1.</source>
        <translation>Проверьте %1.</translation>
    </message>
    <message>
        <source>“%1” is larger than %2 MB, which is more than Epure reads.</source>
        <translation>Файл «%1» больше %2 МБ, такие файлы Epure не читает.</translation>
    </message>
    <message>
        <source>Variants</source>
        <translation>Варианты</translation>
    </message>
    <message>
        <source>It must be a list of the document&apos;s parameters.</source>
        <translation>Здесь должен быть список параметров документа.</translation>
    </message>
    <message>
        <source>It must be a list of at most %1 variants.</source>
        <translation>Здесь должен быть список не более чем из %1 вариантов.</translation>
    </message>
    <message>
        <source>Row %1 must have a name, then a number for each column.</source>
        <translation>В строке %1 должен быть номер варианта, а за ним по числу на каждый столбец.</translation>
    </message>
    <message>
        <source>Variant %1 gives: %2.</source>
        <translation>По варианту %1 дано: %2.</translation>
    </message>
    <message>
        <source>Given: %1.</source>
        <translation>Дано: %1.</translation>
    </message>
    <message>
        <source>The seat must have the diameter of the bearing&apos;s bore:</source>
        <translation>Диаметр шейки должен быть равен внутреннему диаметру подшипника:</translation>
    </message>
    <message>
        <source>Seat of bearing %1</source>
        <translation>Шейка под подшипник %1</translation>
    </message>
    <message>
        <source>The conditions of the fatigue check are: %1.</source>
        <translation>Условия расчёта на выносливость: %1.</translation>
    </message>
    <message>
        <source>The sections to check are %1.</source>
        <translation>Проверке подлежат сечения %1.</translation>
    </message>
    <message>
        <source>theory of strength %1</source>
        <translation>%1 теория прочности</translation>
    </message>
    <message>
        <source>The calculation is based on: %1.</source>
        <translation>Для расчёта принимаем: %1.</translation>
    </message>
    <message>
        <source>Its diagram is highest at %1, with %2.</source>
        <translation>По эпюре наибольший момент на ней действует при %1: %2.</translation>
    </message>
    <message>
        <source>Overstress, step %1</source>
        <translation>Перенапряжение, ступень %1</translation>
    </message>
    <message>
        <source>Key, %1</source>
        <translation>Шпонка, %1</translation>
    </message>
    <message>
        <source>%1: %2, two keys %3, %4; together they carry 1.5 times as much as one.</source>
        <translation>%1: %2, две шпонки %3, %4; вместе они несут в 1,5 раза больше, чем одна.</translation>
    </message>
    <message>
        <source>%1: %2, key %3, %4.</source>
        <translation>%1: %2, шпонка %3, %4.</translation>
    </message>
    <message>
        <source>By GOST 23360-78 the key has %1 and %2. In the moduli, this method takes half of that height for the depth of the keyway: %3.</source>
        <translation>По ГОСТ 23360-78 шпонка имеет %1 и %2. В моментах сопротивления глубина паза по этой методике принимается равной половине высоты шпонки: %3.</translation>
    </message>
    <message>
        <source>A table can hold at most %1 variants.</source>
        <translation>В таблице может быть не более %1 вариантов.</translation>
    </message>
    <message>
        <source>The parameter %1 has two columns.</source>
        <translation>Параметр %1 встречается дважды.</translation>
    </message>
    <message>
        <source>Parameter %1. Its range must run upward, in a step above zero.</source>
        <translation>Параметр %1. Конец диапазона должен быть не меньше начала, а шаг — больше нуля.</translation>
    </message>
    <message>
        <source>The ranges allow only %1 different variants. Widen one, or take a smaller step.</source>
        <translation>Эти диапазоны дают разных вариантов только %1. Расширьте один из них или уменьшите шаг.</translation>
    </message>
    <message>
        <source>Only %1 variants that can be solved were found. Change the ranges. The last one failed thus: %2</source>
        <translation>Решаемых вариантов найдено только %1. Измените диапазоны. Последний не решился так: %2</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Отменено.</translation>
    </message>
    <message>
        <source>“%1” is not a parameter of the document. Its parameters are: %2.</source>
        <translation>«%1» — не параметр документа. Его параметры: %2.</translation>
    </message>
    <message>
        <source>The table has headings but no variants.</source>
        <translation>В таблице есть заголовки, но нет вариантов.</translation>
    </message>
    <message>
        <source>Row %1, column %2. %3</source>
        <translation>Строка %1, столбец %2. %3</translation>
    </message>
    <message>
        <source>“%1” is not a unit that %2 can have.</source>
        <translation>«%1» не может быть единицей параметра %2.</translation>
    </message>
    <message>
        <source>“%1” may be thousands or a decimal fraction. Write it with no mark between thousands.</source>
        <translation>«%1» можно прочесть и как тысячи, и как десятичную дробь. Запишите число без разделителя тысяч.</translation>
    </message>
    <message>
        <source>%1 needs a number here, not “%2”.</source>
        <translation>Для %1 здесь нужно число, а не «%2».</translation>
    </message>
    <message>
        <source>The variant has no number.</source>
        <translation>У варианта нет номера.</translation>
    </message>
    <message>
        <source>There is a variant %1 already.</source>
        <translation>Вариант %1 уже есть.</translation>
    </message>
    <message>
        <source>“%1” has no heading. If commas separate the cells, numbers with a decimal comma need quotes.</source>
        <translation>У значения «%1» нет заголовка. Если ячейки разделены запятыми, числа с десятичной запятой нужно брать в кавычки.</translation>
    </message>
    <message>
        <source>The value of %1 is missing.</source>
        <translation>Нет значения %1.</translation>
    </message>
    <message>
        <source>The document has no parameters for a table to fill. Right-click a field to make it one.</source>
        <translation>В документе нет параметров, которые могла бы задать таблица. Щёлкните по полю правой кнопкой и сделайте его параметром.</translation>
    </message>
    <message>
        <source>No row or column of the table names the parameters: %1.</source>
        <translation>Ни одна строка и ни один столбец таблицы не называет параметров: %1.</translation>
    </message>
    <message>
        <source>The table has more than %1 cells. Save the table of variants by itself.</source>
        <translation>В таблице более %1 ячеек. Сохраните таблицу вариантов отдельно.</translation>
    </message>
    <message>
        <source>The file is not a readable XLSX workbook. Save it again as XLSX or CSV.</source>
        <translation>Файл не читается как книга XLSX. Сохраните его заново в формате XLSX или CSV.</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>истина или ложь</translation>
    </message>
    <message>
        <source>a date</source>
        <translation>дата</translation>
    </message>
    <message>
        <source>The workbook unpacks to more than %1 MB. Save the table of variants by itself.</source>
        <translation>После распаковки книга больше %1 МБ. Сохраните таблицу вариантов отдельно.</translation>
    </message>
    <message>
        <source>Answers</source>
        <translation>Ответы</translation>
    </message>
    <message>
        <source>Check my answers</source>
        <translation>Проверить мои ответы</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>Допуск</translation>
    </message>
    <message>
        <source>The first wrong step.</source>
        <translation>Первый неверный шаг.</translation>
    </message>
    <message>
        <source>The results are hidden. Type any of your own, with their signs, and press Enter.</source>
        <translation>Результаты скрыты. Введите любые из своих, со знаками, и нажмите Enter.</translation>
    </message>
    <message>
        <source>Right: %1 of %2.</source>
        <translation>Верно: %1 из %2.</translation>
    </message>
    <message>
        <source>The first wrong one is %1, under “%2”.</source>
        <translation>Первая ошибка — %1, в разделе «%2».</translation>
    </message>
    <message>
        <source>The other part</source>
        <translation>Другая часть</translation>
    </message>
    <message>
        <source>The left part, %1</source>
        <translation>Левая часть, %1</translation>
    </message>
    <message>
        <source>The right part, %1</source>
        <translation>Правая часть, %1</translation>
    </message>
    <message>
        <source>Generate variants</source>
        <translation>Создание вариантов</translation>
    </message>
    <message>
        <source>From</source>
        <translation>От</translation>
    </message>
    <message>
        <source>To</source>
        <translation>До</translation>
    </message>
    <message>
        <source>In steps of</source>
        <translation>С шагом</translation>
    </message>
    <message>
        <source>The same seed gives the same variants; 1 by default.</source>
        <translation>При одном начальном числе получаются одни и те же варианты; по умолчанию 1.</translation>
    </message>
    <message>
        <source>Number of variants</source>
        <translation>Число вариантов</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Начальное число</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Отмена</translation>
    </message>
    <message>
        <source>Given</source>
        <translation>Дано</translation>
    </message>
    <message>
        <source>Own data</source>
        <translation>Свои данные</translation>
    </message>
    <message>
        <source>Add a parameter…</source>
        <translation>Добавить параметр…</translation>
    </message>
    <message>
        <source>choose variant %1</source>
        <translation>выбор варианта %1</translation>
    </message>
    <message>
        <source>Delete the unused parameter</source>
        <translation>Удалить неиспользуемый параметр</translation>
    </message>
    <message>
        <source>Presentation</source>
        <translation>Показ</translation>
    </message>
    <message>
        <source>%1. Space or → goes on, ← goes back, F6 cuts, F7 pins, Esc ends.</source>
        <translation>%1. Пробел или → — далее, ← — назад, F6 — сечение, F7 — закрепить, Esc — выход.</translation>
    </message>
    <message>
        <source>Variant %1 is solved.</source>
        <translation>Вариант %1 решён.</translation>
    </message>
    <message>
        <source>The file has no table of variants. Name one after it.</source>
        <translation>В файле нет таблицы вариантов. Укажите её после него.</translation>
    </message>
    <message>
        <source>Option --format must be docx, pdf or html.</source>
        <translation>Ключ --format должен быть docx, pdf или html.</translation>
    </message>
    <message>
        <source>Solve every variant of a CSV or XLSX table, or of the file&apos;s own.</source>
        <translation>Решить все варианты из таблицы CSV или XLSX либо из таблицы самого файла.</translation>
    </message>
    <message>
        <source>Write the answer key, the assignments and the reports there.</source>
        <translation>Записать в эту папку ответы, задания и отчёты.</translation>
    </message>
    <message>
        <source>Of the assignments and the reports; docx by default.</source>
        <translation>Формат заданий и отчётов; по умолчанию docx.</translation>
    </message>
    <message>
        <source>Take the parameters from this variant of the file&apos;s table.</source>
        <translation>Взять параметры из этого варианта таблицы файла.</translation>
    </message>
    <message>
        <source>Option --variant. The file has no variant “%1”.</source>
        <translation>Ключ --variant. В файле нет варианта «%1».</translation>
    </message>
    <message>
        <source>Option --range. Write “%1” as NAME=FROM:TO:STEP.</source>
        <translation>Ключ --range. Запишите «%1» в виде ИМЯ=ОТ:ДО:ШАГ.</translation>
    </message>
    <message>
        <source>Option -o must name a file that ends in .epure.</source>
        <translation>Ключ -o должен задавать файл с расширением .epure.</translation>
    </message>
    <message>
        <source>Save the file with a table of different variants that can be solved.</source>
        <translation>Сохранить файл с таблицей разных решаемых вариантов.</translation>
    </message>
    <message>
        <source>The new .epure file.</source>
        <translation>Новый файл .epure.</translation>
    </message>
    <message>
        <source>The values of one parameter; give it once for each.</source>
        <translation>Значения одного параметра; укажите для каждого.</translation>
    </message>
    <message>
        <source>How many variants; 30 by default.</source>
        <translation>Число вариантов; по умолчанию 30.</translation>
    </message>
    <message>
        <source>Make it a parameter…</source>
        <translation>Сделать параметром…</translation>
    </message>
    <message>
        <source>The name of the parameter, such as l1, N1 or α3:</source>
        <translation>Имя параметра, например l1, N1 или α3:</translation>
    </message>
    <message>
        <source>New parameter</source>
        <translation>Новый параметр</translation>
    </message>
    <message>
        <source>There is a parameter %1 already. Choose another name:</source>
        <translation>Параметр %1 уже есть. Выберите другое имя:</translation>
    </message>
    <message>
        <source>Va&amp;riants</source>
        <translation>В&amp;арианты</translation>
    </message>
    <message>
        <source>&amp;Import a table…</source>
        <translation>&amp;Загрузить таблицу…</translation>
    </message>
    <message>
        <source>&amp;Paste a table</source>
        <translation>&amp;Вставить таблицу</translation>
    </message>
    <message>
        <source>&amp;Generate…</source>
        <translation>&amp;Создать…</translation>
    </message>
    <message>
        <source>&amp;Remove the table</source>
        <translation>&amp;Удалить таблицу</translation>
    </message>
    <message>
        <source>Save the &amp;assignments…</source>
        <translation>Сохранить з&amp;адания…</translation>
    </message>
    <message>
        <source>Save the answer &amp;key…</source>
        <translation>Сохранить &amp;ответы…</translation>
    </message>
    <message>
        <source>Save a report for &amp;each…</source>
        <translation>Сохранить о&amp;тчёт по каждому…</translation>
    </message>
    <message>
        <source>C&amp;lass</source>
        <translation>&amp;Занятие</translation>
    </message>
    <message>
        <source>&amp;Present</source>
        <translation>&amp;Показ по шагам</translation>
    </message>
    <message>
        <source>Method of &amp;sections</source>
        <translation>Метод &amp;сечений</translation>
    </message>
    <message>
        <source>P&amp;in the diagrams</source>
        <translation>&amp;Закрепить эпюры</translation>
    </message>
    <message>
        <source>&amp;Check my answers</source>
        <translation>Проверить мои &amp;ответы</translation>
    </message>
    <message>
        <source>Shaft with three gears: 30 variants</source>
        <translation>Вал с тремя колёсами: 30 вариантов</translation>
    </message>
    <message>
        <source>Import variants</source>
        <translation>Загрузить варианты</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>Таблицы</translation>
    </message>
    <message>
        <source>The table was not taken.</source>
        <translation>Таблица не принята.</translation>
    </message>
    <message>
        <source>change the variants</source>
        <translation>изменение вариантов</translation>
    </message>
    <message>
        <source>Variants in the table: %1</source>
        <translation>Вариантов в таблице: %1</translation>
    </message>
    <message>
        <source>Save the assignments</source>
        <translation>Сохранить задания</translation>
    </message>
    <message>
        <source>%1, assignments</source>
        <translation>%1, задания</translation>
    </message>
    <message>
        <source>Save the answer key</source>
        <translation>Сохранить ответы</translation>
    </message>
    <message>
        <source>%1, answers</source>
        <translation>%1, ответы</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>Книга Excel</translation>
    </message>
    <message>
        <source>CSV table</source>
        <translation>Таблица CSV</translation>
    </message>
    <message>
        <source>A report for each variant</source>
        <translation>Отчёт по каждому варианту</translation>
    </message>
    <message>
        <source>Format:</source>
        <translation>Формат:</translation>
    </message>
    <message>
        <source>This folder has reports already. Replace those of the same variants?</source>
        <translation>В этой папке уже есть отчёты. Заменить отчёты тех же вариантов?</translation>
    </message>
    <message>
        <source>Solving the variants…</source>
        <translation>Решение вариантов…</translation>
    </message>
    <message>
        <source>These variants cannot be solved; the others are done.</source>
        <translation>Эти варианты не решаются; остальные готовы.</translation>
    </message>
    <message>
        <source>Self-check</source>
        <translation>Проверка</translation>
    </message>
    <message>
        <source>The table has no limit deviations for %1%2, so only the class is given.</source>
        <translation>В таблице нет предельных отклонений для %1%2, поэтому указано только поле допуска.</translation>
    </message>
    <message>
        <source>Drawing</source>
        <translation>Чертёж</translation>
    </message>
    <message>
        <source>Tolerances of cylindricity</source>
        <translation>Допуски цилиндричности</translation>
    </message>
    <message>
        <source>Tolerances of coaxiality</source>
        <translation>Допуски соосности</translation>
    </message>
    <message>
        <source>Tolerances of perpendicularity</source>
        <translation>Допуски перпендикулярности</translation>
    </message>
    <message>
        <source>%1 GOST 380-2005</source>
        <translation>%1 ГОСТ 380-2005</translation>
    </message>
    <message>
        <source>Steel %1 GOST 4543-2016</source>
        <translation>Сталь %1 ГОСТ 4543-2016</translation>
    </message>
    <message>
        <source>Steel %1 GOST 1050-2013</source>
        <translation>Сталь %1 ГОСТ 1050-2013</translation>
    </message>
    <message>
        <source>%1, except where marked.</source>
        <translation>%1, кроме места, указанного особо.</translation>
    </message>
    <message>
        <source>*Reference sizes.</source>
        <translation>*Размеры для справок.</translation>
    </message>
    <message>
        <source>**Sizes given by the tool.</source>
        <translation>**Размеры обеспечить инструментом.</translation>
    </message>
    <message>
        <source>Unspecified limit deviations of sizes: shafts -t2, others ±t2/2.</source>
        <translation>Неуказанные предельные отклонения размеров: валов -t2, остальных ±t2/2.</translation>
    </message>
    <message>
        <source>Unspecified fillet radii %1 max.</source>
        <translation>Неуказанные радиусы галтелей %1 max.</translation>
    </message>
    <message>
        <source>Bore Ø%1 from %2 to %3 mm from the left end.</source>
        <translation>Отверстие Ø%1 на участке от %2 до %3 мм от левого торца.</translation>
    </message>
    <message>
        <source>A drawing needs the diameters. Size them, or add steps to the shaft.</source>
        <translation>Для чертежа нужны диаметры. Подберите их или добавьте ступени вала.</translation>
    </message>
    <message>
        <source>There is no room for the seats of two bearings. Move them apart.</source>
        <translation>Нет места для шеек двух подшипников. Раздвиньте опоры.</translation>
    </message>
    <message>
        <source>The raiser of section %1 is not drawn; add it in a CAD program.</source>
        <translation>Концентратор сечения %1 на чертеже не показан; добавьте его в САПР.</translation>
    </message>
    <message>
        <source>The seat of %1 is too short for a standard key, so it is drawn with no keyway.</source>
        <translation>Посадочное место %1 слишком коротко для стандартной шпонки, поэтому паз не показан.</translation>
    </message>
    <message>
        <source>There is no room for the seat of %1, so it is not drawn.</source>
        <translation>Для посадочного места %1 нет места, поэтому оно не показано.</translation>
    </message>
    <message>
        <source>Drawing number</source>
        <translation>Обозначение</translation>
    </message>
    <message>
        <source>Name of the part</source>
        <translation>Наименование</translation>
    </message>
    <message>
        <source>Hardness</source>
        <translation>Твёрдость</translation>
    </message>
    <message>
        <source>Designed by</source>
        <translation>Разработал</translation>
    </message>
    <message>
        <source>Checked by</source>
        <translation>Проверил</translation>
    </message>
    <message>
        <source>Standards check</source>
        <translation>Нормоконтроль</translation>
    </message>
    <message>
        <source>Approved by</source>
        <translation>Утвердил</translation>
    </message>
    <message>
        <source>Stage letter</source>
        <translation>Литера</translation>
    </message>
    <message>
        <source>Organisation</source>
        <translation>Организация</translation>
    </message>
    <message>
        <source>Title block</source>
        <translation>Основная надпись</translation>
    </message>
    <message>
        <source>Fill in the title block</source>
        <translation>Заполнить основную надпись</translation>
    </message>
    <message>
        <source>Enter a whole number.</source>
        <translation>Введите целое число.</translation>
    </message>
    <message>
        <source>The course text has lost this length of variant %1. Ask your teacher for it, and enter it.</source>
        <translation>В пособии эта длина варианта %1 утрачена. Узнайте её у преподавателя и введите.</translation>
    </message>
    <message>
        <source>Enter a number, or choose a variant.</source>
        <translation>Введите число или выберите вариант.</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>Исходные данные</translation>
    </message>
    <message>
        <source>Variant %1.</source>
        <translation>Вариант %1.</translation>
    </message>
    <message>
        <source>The shaft of a reducer (figure %1) is of steel %2 and carries a helical gear with %3 and %4. The gear sits on %5, at %6 from bearing A and %7 from bearing B. The lowered allowable shear stress is %8.</source>
        <translation>Вал редуктора (рисунок %1) изготовлен из стали %2 и несёт косозубое колесо, у которого %3 и %4. Диаметр вала под колесом %5, расстояния от колеса до опор A и B — %6 и %7. Пониженное допускаемое напряжение кручения %8.</translation>
    </message>
    <message>
        <source>The shaft and its loads</source>
        <translation>Вал и нагрузки на него</translation>
    </message>
    <message>
        <source>The gear must be larger than its seat, %1.</source>
        <translation>Колесо должно быть больше диаметра вала под ним, равного %1.</translation>
    </message>
    <message>
        <source>Heights of shoulders</source>
        <translation>Высота заплечиков</translation>
    </message>
    <message>
        <source>For %1, the table “%2” gives %3.</source>
        <translation>Для %1 по таблице «%2» высота заплечика %3.</translation>
    </message>
    <message>
        <source>For reasons of design we take %1.</source>
        <translation>По конструктивным соображениям принимаем %1.</translation>
    </message>
    <message>
        <source>The catalogue of bearings ends at a bore of %1. Make this seat thinner.</source>
        <translation>Каталог подшипников заканчивается внутренним диаметром %1. Уменьшите этот диаметр.</translation>
    </message>
    <message>
        <source>The diameter under the bearings is</source>
        <translation>Диаметр вала под подшипниками</translation>
    </message>
    <message>
        <source>We take the nearest bore of a bearing, %1.</source>
        <translation>Принимаем ближайший внутренний диаметр подшипника: %1.</translation>
    </message>
    <message>
        <source>No bearing has this bore. Enter 10, 12, 15, 17, a multiple of 5 up to 110, or 120.</source>
        <translation>Подшипника с таким диаметром нет. Введите 10, 12, 15, 17, число, кратное 5, до 110, или 120.</translation>
    </message>
    <message>
        <source>The gear seat must be thicker than the bearing seats, %1.</source>
        <translation>Диаметр под колесом должен быть больше диаметра под подшипниками, равного %1.</translation>
    </message>
    <message>
        <source>Diameters of the steps</source>
        <translation>Диаметры ступеней</translation>
    </message>
    <message>
        <source>The diameter of the collar that locates the gear is</source>
        <translation>Диаметр упорного буртика</translation>
    </message>
    <message>
        <source>Rounding up by GOST 6636-69, we take %1.</source>
        <translation>Округляя вверх по ГОСТ 6636-69, принимаем %1.</translation>
    </message>
    <message>
        <source>The diameter of the output end is</source>
        <translation>Диаметр выходного конца</translation>
    </message>
    <message>
        <source>We take the nearest size of GOST 6636-69, %1.</source>
        <translation>Принимаем ближайший размер по ГОСТ 6636-69: %1.</translation>
    </message>
    <message>
        <source>The plain steps, which locate the bearings and let the gear pass, have %1.</source>
        <translation>Для промежуточных ступеней, в которые упираются подшипники и через которые проходит колесо, принимаем %1.</translation>
    </message>
    <message>
        <source>The collar must be thicker than the gear seat, %1.</source>
        <translation>Буртик должен быть толще вала под колесом (%1).</translation>
    </message>
    <message>
        <source>The bearing must pass over the output end. Enter at most %1.</source>
        <translation>Подшипник должен проходить через выходной конец. Введите не больше %1.</translation>
    </message>
    <message>
        <source>Enter more than the bearing seats, %1, and at most the gear seat, %2.</source>
        <translation>Введите больше диаметра под подшипниками (%1) и не больше диаметра под колесом (%2).</translation>
    </message>
    <message>
        <source>Torque of the shaft</source>
        <translation>Вращающий момент на валу</translation>
    </message>
    <message>
        <source>The shaft carries the torque that its output end can bear:</source>
        <translation>Момент, передаваемый валом, находим из условия прочности выходного конца на кручение:</translation>
    </message>
    <message>
        <source>Lengths of the steps, bearings and keys</source>
        <translation>Длины ступеней, подшипники и шпонки</translation>
    </message>
    <message>
        <source>We take ball bearings %1 of the light series by GOST 8338-75, %2. The seat of bearing A is as long as the bearing is wide.</source>
        <translation>Принимаем шарикоподшипники %1 лёгкой серии по ГОСТ 8338-75 с размерами %2. Длина шейки под подшипник A равна его ширине.</translation>
    </message>
    <message>
        <source>The length of the output end is</source>
        <translation>Длина выходного конца</translation>
    </message>
    <message>
        <source>The length under bearing B and the seal is</source>
        <translation>Длина ступени под подшипник B и уплотнение</translation>
    </message>
    <message>
        <source>To the nearest 10 mm, we take %1.</source>
        <translation>Округляя до целых десятков, принимаем %1.</translation>
    </message>
    <message>
        <source>The length of the gear seat is</source>
        <translation>Длина ступени под колесо</translation>
    </message>
    <message>
        <source>The span is too short for its steps. Enter at least %1, or shorten the gear seat.</source>
        <translation>Пролёт слишком короток для своих ступеней. Введите не меньше %1 или укоротите ступень под колесо.</translation>
    </message>
    <message>
        <source>The bearing alone needs %1.</source>
        <translation>Одному только подшипнику нужно %1.</translation>
    </message>
    <message>
        <source>The collar has %1. Plain steps of %2 and %3 fill the rest, so that the centres of the bearings lie {l_1} and {l_2} from that of the gear.</source>
        <translation>Длина буртика %1. Остальное занимают промежуточные ступени длиной %2 и %3, так что середины подшипников отстоят от середины колеса на {l_1} и {l_2}.</translation>
    </message>
    <message>
        <source>The shortest standard key, %1, does not fit. Make this step longer.</source>
        <translation>Самая короткая стандартная шпонка (%1) не помещается. Удлините эту ступень.</translation>
    </message>
    <message>
        <source>Enter more than the key&apos;s width, %1, and at most %2, to fit its step.</source>
        <translation>Введите больше ширины шпонки (%1) и не больше %2, чтобы она поместилась на ступени.</translation>
    </message>
    <message>
        <source>The parallel keys of GOST 23360-78 are the longest that fit their steps.</source>
        <translation>Призматические шпонки по ГОСТ 23360-78 берём наибольшей длины, которая помещается на ступени.</translation>
    </message>
    <message>
        <source>The fillet cannot be higher than the collar stands over the seat, %1.</source>
        <translation>Радиус галтели не может быть больше высоты буртика, равной %1.</translation>
    </message>
    <message>
        <source>It takes too much of the shaft&apos;s ends. Make it smaller.</source>
        <translation>Фаска срезает слишком большую часть концов вала. Уменьшите её.</translation>
    </message>
    <message>
        <source>The fillet between the gear seat and the collar has %1, and the ends have chamfers of %2. This fillet is the dangerous section; it is checked with the largest moments under the gear.</source>
        <translation>Радиус галтели между буртиком и ступенью под колесо %1, фаски на концах вала %2. Эта галтель — опасное сечение; проверяем её по наибольшим моментам под колесом.</translation>
    </message>
    <message>
        <source>Chosen sizes</source>
        <translation>Принятые размеры</translation>
    </message>
    <message>
        <source>Open as a shaft</source>
        <translation>Открыть в редакторе валов</translation>
    </message>
    <message>
        <source>Design of a reducer shaft</source>
        <translation>Проектирование вала редуктора</translation>
    </message>
    <message>
        <source>Type a size to replace the chosen one, which is shown in grey.</source>
        <translation>Введите размер, чтобы заменить принятый (он показан серым).</translation>
    </message>
    <message>
        <source>A variant of the course, 1 to 26. It fills the fields that are left empty.</source>
        <translation>Вариант из пособия, от 1 до 26. Он заполняет поля, оставленные пустыми.</translation>
    </message>
    <message>
        <source>Gear seat</source>
        <translation>Под колесом</translation>
    </message>
    <message>
        <source>d_g</source>
        <translation>d_к</translation>
    </message>
    <message>
        <source>The diameter of the shaft under the gear.</source>
        <translation>Диаметр вала под колесом.</translation>
    </message>
    <message>
        <source>Pitch diameter</source>
        <translation>Делит. диаметр</translation>
    </message>
    <message>
        <source>The pitch diameter of the gear.</source>
        <translation>Делительный диаметр колеса.</translation>
    </message>
    <message>
        <source>From A to the gear</source>
        <translation>От A до колеса</translation>
    </message>
    <message>
        <source>Between the centres of the bearing and the gear.</source>
        <translation>Между серединами подшипника и колеса.</translation>
    </message>
    <message>
        <source>From the gear to B</source>
        <translation>От колеса до B</translation>
    </message>
    <message>
        <source>The lowered allowable shear stress, which gives the torque.</source>
        <translation>Пониженное допускаемое напряжение кручения; по нему находится момент.</translation>
    </message>
    <message>
        <source>A steel of the reducer course text.</source>
        <translation>Сталь из пособия по валам редукторов.</translation>
    </message>
    <message>
        <source>Bearing seats</source>
        <translation>Под подшипниками</translation>
    </message>
    <message>
        <source>d_b</source>
        <translation>d_п</translation>
    </message>
    <message>
        <source>Output end</source>
        <translation>Выходной конец</translation>
    </message>
    <message>
        <source>d_out</source>
        <translation>d_вых</translation>
    </message>
    <message>
        <source>Collar</source>
        <translation>Буртик</translation>
    </message>
    <message>
        <source>d_c</source>
        <translation>d_б</translation>
    </message>
    <message>
        <source>Plain steps</source>
        <translation>Промежуточные</translation>
    </message>
    <message>
        <source>d_pl</source>
        <translation>d_пр</translation>
    </message>
    <message>
        <source>l_out</source>
        <translation>l_вых</translation>
    </message>
    <message>
        <source>Bearing with seal</source>
        <translation>Под уплотнение</translation>
    </message>
    <message>
        <source>l_b</source>
        <translation>l_п</translation>
    </message>
    <message>
        <source>l_g</source>
        <translation>l_к</translation>
    </message>
    <message>
        <source>l_c</source>
        <translation>l_б</translation>
    </message>
    <message>
        <source>Chamfers</source>
        <translation>Фаски</translation>
    </message>
    <message>
        <source>Key of the gear</source>
        <translation>Шпонка колеса</translation>
    </message>
    <message>
        <source>Key of the end</source>
        <translation>Шпонка на конце</translation>
    </message>
    <message>
        <source>Reducer shaft</source>
        <translation>Вал редуктора</translation>
    </message>
    <message>
        <source>Option -o must name a file that ends in .pdf, .svg, .png or .dxf.</source>
        <translation>Ключ -o должен задавать файл с расширением .pdf, .svg, .png или .dxf.</translation>
    </message>
    <message>
        <source>Save the working drawing of a shaft on an A3 sheet.</source>
        <translation>Сохранить рабочий чертёж вала на листе A3.</translation>
    </message>
    <message>
        <source>The file: .pdf, .svg, .png or .dxf.</source>
        <translation>Файл: .pdf, .svg, .png или .dxf.</translation>
    </message>
    <message>
        <source>2 chamfers</source>
        <translation>2 фаски</translation>
    </message>
    <message>
        <source>ABCDEFGHJKLMNP</source>
        <extracomment>The letters for datums and sections, in their order.</extracomment>
        <translation>АБВГДЕЖИКЛМНПР</translation>
    </message>
    <message>
        <source>The shaft has too many steps for one A3 sheet. Join some of them.</source>
        <translation>У вала слишком много ступеней для одного листа A3. Объедините часть из них.</translation>
    </message>
    <message>
        <source>The sheet is crowded, and %1 of its marks touch others. Move them in a CAD program.</source>
        <translation>На листе тесно, надписей и знаков с наложениями: %1. Раздвиньте их в САПР.</translation>
    </message>
    <message>
        <source>Only a shaft or a reducer shaft has a drawing.</source>
        <translation>Чертёж есть только у вала и у вала редуктора.</translation>
    </message>
    <message>
        <source>the disk is full</source>
        <translation>на диске нет места</translation>
    </message>
    <message>
        <source>Rev.</source>
        <translation>Изм.</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Лист</translation>
    </message>
    <message>
        <source>Doc. no.</source>
        <translation>№ докум.</translation>
    </message>
    <message>
        <source>Sign.</source>
        <translation>Подп.</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Дата</translation>
    </message>
    <message>
        <source>Stage</source>
        <translation>Лит.</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>Масштаб</translation>
    </message>
    <message>
        <source>Sheets  1</source>
        <translation>Листов  1</translation>
    </message>
    <message>
        <source>Format A3</source>
        <translation>Формат A3</translation>
    </message>
    <message>
        <source>Design</source>
        <translation>Разраб.</translation>
    </message>
    <message>
        <source>Checked</source>
        <translation>Пров.</translation>
    </message>
    <message>
        <source>Process</source>
        <translation>Т. контр.</translation>
    </message>
    <message>
        <source>Standards</source>
        <translation>Н. контр.</translation>
    </message>
    <message>
        <source>Approved</source>
        <translation>Утв.</translation>
    </message>
    <message>
        <source>Reducer shaft and its drawing</source>
        <translation>Вал редуктора и его чертёж</translation>
    </message>
    <message>
        <source>Save dra&amp;wing…</source>
        <translation>Сохранить чертё&amp;ж…</translation>
    </message>
    <message>
        <source>Save the drawing</source>
        <translation>Сохранить чертёж</translation>
    </message>
    <message>
        <source>%1, drawing</source>
        <translation>%1, чертёж</translation>
    </message>
    <message>
        <source>DXF for KOMPAS or AutoCAD</source>
        <translation>DXF для КОМПАС или AutoCAD</translation>
    </message>
    <message>
        <source>It must be a list of %1 numbers in square brackets.</source>
        <translation>Здесь нужен список из %1 чисел в квадратных скобках.</translation>
    </message>
    <message>
        <source>m²</source>
        <translation>м²</translation>
    </message>
    <message>
        <source>N·m²</source>
        <translation>Н·м²</translation>
    </message>
    <message>
        <source>rad/m</source>
        <translation>рад/м</translation>
    </message>
    <message>
        <source>1/m</source>
        <translation>1/м</translation>
    </message>
    <message>
        <source>N·mm</source>
        <translation>Н·мм</translation>
    </message>
    <message>
        <source>The allowable shear stress. Give it or the safety factor, not both.</source>
        <translation>Допускаемое касательное напряжение. Задайте его или коэффициент запаса, но не оба сразу.</translation>
    </message>
    <message>
        <source>Table %1 gathers the results.</source>
        <translation>Результаты сведены в таблицу %1.</translation>
    </message>
    <message>
        <source>Given data</source>
        <translation>Исходные данные</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>Наименование</translation>
    </message>
    <message>
        <source>to be found</source>
        <translation>требуется найти</translation>
    </message>
    <message>
        <source>Table %1 has the data, and figure %2 the scheme.</source>
        <translation>Исходные данные приведены в таблице %1, схема — на рисунке %2.</translation>
    </message>
    <message>
        <source>The scheme of the problem</source>
        <translation>Расчётная схема</translation>
    </message>
</context>
</TS>
