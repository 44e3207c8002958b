function mpc = three_buses
% A triangle of equal lines. The one from bus 10 to bus 30 carries 60 MW at most.
mpc.version = '2';
mpc.baseMVA = 100;

%	bus_i	type	Pd	Qd	Gs	Bs	area	Vm	Va	baseKV	zone	Vmax	Vmin
mpc.bus = [
	10	3	0	0	0	0	1	1	0	230	1	1.1	0.9;
	20	2	0	0	0	0	1	1	0	230	1	1.1	0.9;
	30	1	120	0	0	0	2	1	0	230	1	1.1	0.9;
];

%	bus	Pg	Qg	Qmax	Qmin	Vg	mBase	status	Pmax	Pmin
mpc.gen = [
	10	0	0	Inf	-Inf	1	100	1	200	0;
	20	0	0	Inf	-Inf	1	100	1	200	0;
];

%	fbus	tbus	r	x	b	rateA	rateB	rateC	ratio	angle	status
mpc.branch = [
	10	20	0	0.1	0	0	0	0	0	0	1;
	20	30	0	0.1	0	150	160	0	0	0	1;
	10	30	0	0.1	0	60	70	130	0	0	1;
];

%	model	startup	shutdown	n	terms
mpc.gencost = [
	2	0	0	2	10	0;
	2	0	0	2	30	0;
];
